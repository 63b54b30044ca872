import { useMemo, useSyncExternalStore } from 'react';

/** Whatever was stored, by this version or another: each reader checks what it takes. */
export type StoredFields = Record<string, unknown>;

interface Store {
  read: () => StoredFields;
  write: (fields: object) => void;
  useFields: () => StoredFields;
}

function fieldsOf(text: string): StoredFields {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}

/** A record in local storage, shared with other tabs. Where storage is blocked, it lasts until the page closes. */
export function storedFields(key: string): Store {
  let unwritten: string | undefined;
  const changed = `stored ${key}`;
  function text(): string {
    try {
      return unwritten ?? localStorage.getItem(key) ?? '';
    } catch {
      return '';
    }
  }
  function write(fields: object): void {
    try {
      localStorage.setItem(key, JSON.stringify(fields));
      unwritten = undefined;
    } catch {
      unwritten = JSON.stringify(fields);
    }
    window.dispatchEvent(new Event(changed));
  }
  function subscribe(onChange: () => void): () => void {
    const listening = new AbortController();
    for (const type of [changed, 'storage']) window.addEventListener(type, onChange, { signal: listening.signal });
    return () => listening.abort();
  }
  function useFields(): StoredFields {
    const current = useSyncExternalStore(subscribe, text);
    return useMemo(() => fieldsOf(current), [current]);
  }
  return { read: () => fieldsOf(text()), write, useFields };
}
