import type { ReactNode } from 'react';

export function Message({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="message">
      <h1>{title}</h1>
      <div>{children}</div>
    </div>
  );
}

/** Stands in for a view until it has loaded, or says why it has not. */
export function Pending({ error }: { error?: string }): ReactNode {
  if (error === undefined)
    return (
      <p className="message loading" role="status">
        Loading…
      </p>
    );
  return (
    <Message title={error}>
      <button onClick={() => location.reload()}>Reload</button>
    </Message>
  );
}
