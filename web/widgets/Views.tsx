import type { ReactNode } from 'react';

interface Props<View extends string> {
  label: string;
  views: Record<View, ReactNode>;
  shown: View;
  onShow: (view: View) => void;
}

/** The views of one tab. Each stays mounted, so that work goes on out of sight and a check can lead to any input. */
export function Views<View extends string>({ label, views, shown, onShow }: Props<View>): ReactNode {
  const names = Object.keys(views) as View[];
  return (
    <>
      <div className="views" role="group" aria-label={label}>
        {names.map((view) => (
          <button
            key={view}
            aria-pressed={view === shown}
            onClick={({ currentTarget }) => {
              currentTarget.closest('.panel')?.scrollTo(0, 0);
              onShow(view);
            }}
          >
            {view}
          </button>
        ))}
      </div>
      {names.map((view) => (
        <div key={view} hidden={view !== shown} data-view={view}>
          {views[view]}
        </div>
      ))}
    </>
  );
}
