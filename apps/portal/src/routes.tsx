import { lazy, type ComponentType } from 'react';

/** Each page by its name: /portal/NAME. A signed link's purpose is the name of its page. */
export const ROUTES: Record<string, ComponentType> = {
  notice: lazy(async () => ({ default: (await import('./notice/notice.page')).NoticePage })),
  report: lazy(async () => ({ default: (await import('./notice/report.page')).ReportPage })),
  help: lazy(async () => ({ default: (await import('./help/help.page')).HelpPage })),
  guardian: lazy(async () => ({ default: (await import('./guardian/guardian.page')).GuardianPage })),
  checker: lazy(async () => ({ default: (await import('./checker/checker.page')).CheckerPage })),
  // Load each with `lazy`, so that a phone fetches only the page it opens.
};
