import { useSearchParams } from 'react-router';

/** Filters live in the URL, so that a view can be shared and survives a reload. An empty one is left out. */
export function useUrlFilter(): [params: URLSearchParams, set: (name: string, value: string) => void] {
  const [params, setParams] = useSearchParams();
  const set = (name: string, value: string): void => {
    const next = new URLSearchParams(location.search);
    if (value === '') next.delete(name);
    else next.set(name, value);
    setParams(next, { replace: true });
  };
  return [params, set];
}
