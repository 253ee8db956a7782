import { type Child, component, field, html, list, paged, resource, signal, template } from 'quoin';
import type { Failure } from '../unsaved.ts';
import { find, found, type Issue, issues, STATUSES, unsaved } from './api.ts';
import { opened } from './url.ts';

const comment = template('<li>{text}</li>');
const close = () => (opened.value = '');

/** A form for an issue, or for a new one. What the user has entered stays until the server has taken it. */
const Form = component(({ issue }: { issue: Omit<Issue, 'id'> & { id?: number } }) => {
  const draft = signal(issue);
  const isSaving = signal(false);
  const failure = signal<Failure<Issue>>();

  async function submit(e: Event): Promise<void> {
    e.preventDefault();
    const changes = Object.entries(draft.value).filter(([name, value]) => value !== issue[name as 'title']);
    if (failure.value) unsaved.failures.remove(failure.value.id);
    isSaving.value = true;
    const isSaved = await (issue.id ? issues.update(issue.id, Object.fromEntries(changes)) : found.add(draft.value));
    isSaving.value = false;
    if (!isSaved) failure.value = unsaved.failures.value.findLast(({ change }) => change.key === issue.id);
    else if (opened.value === `${issue.id ?? 'new'}`) close();
  }

  /** The server's refusal of a field or, with no name, any other failure. */
  const refusal = (name?: string) => () => (failure.value?.field === name ? failure.value?.message : '');
  const input = (name: 'title' | 'points' | 'due', label: string, type: string) =>
    html`<label>${label} <input class="control" name=${name} type=${type} aria-describedby="${name}-refusal" $bind=${field(draft, name)}></label>
      <span class="refusal" id="${name}-refusal" role="alert">${refusal(name)}</span>`;
  return html`<form novalidate @submit=${submit}>
    ${input('title', 'Title', 'text')} ${input('points', 'Points', 'number')} ${input('due', 'Due', 'date')}
    <label>Status <select class="control" $bind=${field(draft, 'status')}>${STATUSES.map((text) => html`<option>${text}</option>`)}</select></label>
    <span class="refusal" role="alert">${refusal()}</span> <button class="control" disabled=${isSaving}>Save</button>
  </form>`;
});

const Stored = component(({ id }: { id: string }) => {
  // A link may name an issue that no page has brought.
  const one = paged(issues, (_, abort) => find<Issue>('issues', { id }, abort));
  const comments = resource((abort) => find<{ text: string }>('comments', { issue: id }, abort));
  function content(): Child {
    if (one.loading.value) return 'Loading…';
    const [issue] = one.rows.peek();
    return issue ? Form({ issue }) : ((one.error.value as Error)?.message ?? 'There is no such issue.');
  }
  return [content, html`<ul aria-label="Comments">${list(() => comments.data.value?.rows, comment)}</ul>`];
});

export function detail(): Child {
  const id = opened.value;
  const blank = { title: '', status: 'open', points: 1, due: null, position: -Date.now() } as const;
  return (
    id && {
      tag: 'dialog',
      key: id,
      cls: 'panel detail',
      'aria-labelledby': 'detail-title',
      ref: (dialog: HTMLDialogElement) => dialog.showModal(),
      on: { cancel: close, 'click .close': close },
      children: [
        html`<h2 id="detail-title">${id === 'new' ? 'New issue' : `Issue #${id}`}</h2>`,
        id === 'new' ? Form({ issue: blank }) : Stored({ id }),
        html`<button class="close quiet" aria-label="Close">✕</button>`,
      ],
    }
  );
}
