import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';

export interface Question {
  title: string;
  consequence: ReactNode;
  /** The word on the button. */
  verb: string;
  act: () => void;
}

/** Gives a dialog to put on the page, and a function that opens it, for what cannot be taken back. */
export function useConfirmation(): [dialog: ReactNode, ask: (question: Question) => void] {
  const [question, setQuestion] = useState<Question>();
  const [opened, setOpened] = useState(false);
  const close = (): void => setOpened(false);
  const dialog = (
    <Modal opened={opened} onClose={close} title={question?.title}>
      <Stack>
        <Text size="sm">{question?.consequence}</Text>
        <Group justify="flex-end">
          <Button variant="default" onClick={close} data-autofocus>
            Cancel
          </Button>
          <Button
            color="red"
            disabled={!opened}
            onClick={() => {
              close();
              question?.act();
            }}
          >
            {question?.verb}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
  const ask = (asked: Question): void => {
    setQuestion(asked);
    setOpened(true);
  };
  return [dialog, ask];
}
