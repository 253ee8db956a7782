import { untracked } from '@preact/signals-core';
import { ARRAY_STAGES, cachedStage } from './array-stages.ts';
import type { RowSource, Stage, Stages, Where } from './row-source.ts';
import type { SortOrder } from './sort-rows.ts';

type Order = () => SortOrder | undefined;

/** So many rows cost next to nothing to sort. */
const FEW = 100;

/**
 * Sorting all rows and then filtering them lets a search do without another sort. But a subset that has only ever had a small
 * share of many rows, as one of many groups has, sorts just its own.
 */
function filterAndSort({ filter, sort }: Stages, parent: Stage, where: Where | undefined, order: Order): Stage {
  const passing = (stage: Stage): Stage => (where ? filter(stage, where) : stage);
  const sorting = (stage: Stage): Stage => sort(stage, order as () => SortOrder);
  let unsorted: Stage | undefined;
  let stage: Stage;
  let plan: 'filter' | 'filter first' | 'sort first' | undefined;
  let hasHadMany = false;
  function choosePlan(): typeof plan {
    if (!order()) return 'filter';
    if (DEV) untracked(() => order()?.columns.map(({ check }) => check?.(parent())));
    if (hasHadMany || parent().length <= FEW) return 'sort first';
    hasHadMany = untracked((unsorted ??= passing(parent))).length > FEW + parent().length / 16;
    return hasHadMany ? 'sort first' : 'filter first';
  }
  return cachedStage(() => {
    const earlier = plan;
    plan = choosePlan();
    unsorted = plan === 'sort first' ? undefined : (unsorted ?? passing(parent));
    if (plan !== earlier)
      stage = !unsorted ? passing(sorting(parent)) : plan === 'filter' ? unsorted : sorting(unsorted);
    // Subscribing to the unsorted rows lets the plan change before they are sorted.
    unsorted?.();
    return stage();
  });
}

/** The source of the rows that pass `where`, in order. */
export function narrow(source: RowSource, where?: Where, order: Order = () => undefined): RowSource {
  return {
    ...source,
    read: filterAndSort(source.stages ?? (ARRAY_STAGES as Stages), cachedStage(source.read), where, order),
    orders: () => [order() ?? [], source.orders?.() ?? []].flat(),
    plan: undefined,
  };
}
