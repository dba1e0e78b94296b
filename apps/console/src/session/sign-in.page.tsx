import { Alert, Button, PasswordInput, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { Navigate, useLocation } from 'react-router';
import { api, setSession } from '../api';
import { Doorway } from '../ui';
import { useSessionQuery } from './session';

export default function SignInPage(): ReactNode {
  const from = (useLocation().state as { from?: string } | null)?.from;
  const session = useSessionQuery();
  const form = useForm({ initialValues: { email: '', password: '' } });
  const signIn = api.useMutation('post', '/api/session', {
    onSuccess: setSession,
    meta: { showsError: true },
  });
  if (session.data) return <Navigate to={from ?? '/'} replace />;

  return (
    <Doorway title="Sign in">
      <form onSubmit={form.onSubmit((body) => signIn.mutate({ body }))}>
        <Stack>
          {signIn.error && <Alert color="red">{signIn.error.detail}</Alert>}
          <TextInput
            label="Email"
            inputMode="email"
            autoComplete="username"
            autoFocus
            required
            withAsterisk={false}
            {...form.getInputProps('email')}
          />
          <PasswordInput
            label="Password"
            autoComplete="current-password"
            required
            withAsterisk={false}
            {...form.getInputProps('password')}
          />
          <Button type="submit" loading={signIn.isPending} mt="xs">
            Sign in
          </Button>
        </Stack>
      </form>
    </Doorway>
  );
}
