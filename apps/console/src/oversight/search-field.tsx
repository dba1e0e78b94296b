import { TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { LIMITS } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';

interface SearchFieldProps extends TextInputProps {
  query: string;
  onSearch: (query: string) => void;
}

/** Searches when typing pauses. Until then it shows what is typed, and otherwise the query. */
export function SearchField({ query, onSearch, ...input }: SearchFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const search = useDebouncedCallback(onSearch, 250);
  return (
    <TextInput
      {...input}
      type="search"
      maxLength={LIMITS.idCharacters}
      leftSection={<IconSearch size={16} aria-hidden />}
      value={typed ?? query}
      onChange={({ target }) => {
        setTyped(target.value);
        search(target.value);
      }}
      onBlur={() => {
        search.flush();
        setTyped(undefined);
      }}
    />
  );
}
