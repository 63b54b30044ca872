/** A view or a fold may draw its inputs only once it is open, a frame or two later. */
const MOST_FRAMES = 5;

/** What stands for `path` on screen, or else the nearest thing that holds it. Of two, the one in sight. */
function holderOf(path: string): Element | undefined {
  const holders = [...document.querySelectorAll(`[data-path="${CSS.escape(path)}"]`)];
  const holder = holders.find((one) => !one.closest('[hidden]')) ?? holders[0];
  return holder ?? (path.includes('.') ? holderOf(path.slice(0, path.lastIndexOf('.'))) : undefined);
}

function showView({ dataset }: HTMLElement): void {
  [...document.querySelectorAll<HTMLElement>('.views button')]
    .find(({ textContent }) => textContent === dataset.view)
    ?.click();
}

/** Unfolds, scrolls to and focuses the input at `path`, or else the nearest thing that holds it. */
export function revealField(path: string, framesLeft = MOST_FRAMES): void {
  const holder = holderOf(path);
  if (!holder) return;
  const view = holder.closest<HTMLElement>('[data-view][hidden]');
  if (view) showView(view);
  for (let fold = holder.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null)
    fold.open = true;
  const control = [
    ...holder.querySelectorAll<HTMLElement>('input, select, textarea'),
    ...holder.querySelectorAll('button'),
  ].find((one) => !one.closest('details:not([open]), :disabled'));
  if ((view || !control) && framesLeft > 0) {
    requestAnimationFrame(() => revealField(path, framesLeft - 1));
    return;
  }
  control?.focus({ preventScroll: true });
  (control ?? holder).scrollIntoView({ block: 'center' });
}
