import { Button, CopyButton, Group, Modal, Stack, Text, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';

interface ShownOnceProps {
  title: string;
  /** The dialog is open while there is one. */
  secret: string | undefined;
  onClose: () => void;
  children: ReactNode;
}

/** A key, a secret or a link that the server will not give again, so a stray click does not close it. */
export function ShownOnce({ title, secret, onClose, children }: ShownOnceProps): ReactNode {
  if (secret === undefined) return null;
  return (
    <Modal opened onClose={onClose} title={title} size="lg" closeOnClickOutside={false}>
      <Stack>
        <Text size="sm">{children} It is shown only now.</Text>
        <Textarea
          aria-label={title}
          value={secret}
          readOnly
          rows={2}
          data-autofocus
          onFocus={({ currentTarget }) => currentTarget.select()}
          styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)', wordBreak: 'break-all' } }}
        />
        <Group justify="flex-end">
          {window.isSecureContext && (
            <CopyButton value={secret}>
              {({ copied, copy }) => (
                <Button variant="default" onClick={copy}>
                  {copied ? 'Copied' : 'Copy'}
                </Button>
              )}
            </CopyButton>
          )}
          <Button onClick={onClose}>Done</Button>
        </Group>
      </Stack>
    </Modal>
  );
}
