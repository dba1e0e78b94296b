import { useId, type ReactNode } from 'react';

interface PageProps {
  heading: string;
  lead?: ReactNode;
  /** Stays at the top of the screen, on the right. */
  action?: ReactNode;
  children?: ReactNode;
}

/** The tab's title stays "Upstander" on every page: a browser's history is often shared. */
export function Page({ heading, lead, action, children }: PageProps): ReactNode {
  return (
    <>
      <header className="bar">
        <span className="brand">
          <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width={28} height={28} />
          Upstander
        </span>
        {action}
      </header>
      <main className="page">
        <div className="intro">
          <h1>{heading}</h1>
          {lead && <p className="lead">{lead}</p>}
        </div>
        {children}
      </main>
    </>
  );
}

interface CardProps {
  heading: string;
  tone?: 'calm' | 'urgent';
  className?: string;
  children: ReactNode;
}

export function Card({ heading, tone, className, children }: CardProps): ReactNode {
  const id = useId();
  return (
    <section className={['card', tone, className].filter(Boolean).join(' ')} aria-labelledby={id}>
      <h2 id={id}>{heading}</h2>
      {children}
    </section>
  );
}

export function Loading(): ReactNode {
  return (
    <p className="loading" role="status">
      Loading…
    </p>
  );
}
