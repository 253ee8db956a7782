import { type Child, component, list, type Move, sortable, subset, template, withRow } from 'quoin';
import { type Issue, issues, STATUSES, shown } from './api.ts';
import { opened } from './url.ts';

const card = template(
  '<li class="card" tabindex="0" aria-busy="{saving}"><span>{title}</span><button class="open quiet">#{id}</button></li>',
);

function column(status: Issue['status']): Child {
  const cards = subset(shown, { where: (issue) => issue.status === status, orderBy: 'position' });
  const onChange = ({ record, from, to }: Move<Issue>) =>
    to === cards && from !== to && issues.update(record.id, { status });
  const ref = sortable(cards, { group: 'issues', rank: 'position', onChange });
  return {
    tag: 'section',
    cls: 'panel column',
    children: [
      { tag: 'h2', text: status },
      { tag: 'ul', 'aria-label': status, ref, children: list(cards, card, { marks: { saving: issues.saving } }) },
    ],
  };
}

export const Board = component((props: { more: Child }) => [
  {
    cls: 'board',
    on: { 'click .open': withRow(({ id }: Issue) => (opened.value = `${id}`)) },
    children: STATUSES.map(column),
  },
  props.more,
]);
