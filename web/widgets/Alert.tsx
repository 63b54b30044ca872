import type { ReactNode } from 'react';

/** A problem that has just arisen, which a screen reader announces. With nothing to say it shows nothing. */
export const Alert = ({ children }: { children: ReactNode }): ReactNode =>
  children && (
    <p className="notice problem" role="alert">
      {children}
    </p>
  );
