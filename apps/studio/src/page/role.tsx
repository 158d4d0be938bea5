// The form of one role, from its components' declarations.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Candidate, RoleForm } from '../protocol.js';
import { TextInput } from './widgets.js';

const KINDS = ['number', 'string', 'integer', 'object', 'boolean'];

function valueOf(text: string): unknown {
  if (/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text)) return Number(text);
  try {
    return text.trim() === '' ? undefined : JSON.parse(text);
  } catch {
    return text;
  }
}

function Option({
  option: { name, type, description },
  value,
  set,
}: {
  option: RoleForm['options'][number];
  value: unknown;
  set(value: unknown): void;
}): JSX.Element {
  const words = type.split(' | ');
  const isChoice = words.length > 1 && words.every((word) => /^[\w-]+$/.test(word) && !KINDS.includes(word));
  return (
    <>
      <label class="row">
        <span>{name}</span>
        {type === 'boolean' ? (
          <input
            type="checkbox"
            checked={Boolean(value)}
            onChange={({ currentTarget }) => set(currentTarget.checked)}
          />
        ) : isChoice ? (
          <select
            aria-label={name}
            value={String(value)}
            onChange={({ currentTarget }) => set(valueOf(currentTarget.value))}
          >
            {words.map((word) => (
              <option>{word}</option>
            ))}
          </select>
        ) : (
          <TextInput
            value={typeof value === 'string' ? value : (JSON.stringify(value) ?? '')}
            placeholder={type}
            set={(text) => set(valueOf(text))}
          />
        )}
      </label>
      {description && <small>{description}</small>}
    </>
  );
}

function Menu({ candidates }: { candidates: readonly Candidate[] }): JSX.Element {
  const groupOf = ({ group = '', obstacle }: Candidate): string => (obstacle ? 'These do not fit' : group);
  const sorted = candidates.toSorted((a, b) => Number(Boolean(a.obstacle)) - Number(Boolean(b.obstacle)));
  const groups = [...new Set(sorted.map(groupOf))].map((group) => {
    const items = sorted
      .filter((candidate) => groupOf(candidate) === group)
      .map(({ name, summary, obstacle }) => (
        <option key={name} value={name} disabled={Boolean(obstacle)} title={obstacle ?? summary}>
          {obstacle ? `${name}: ${obstacle.replace(`${name} `, '').replace(/(?<=^.{90}).+/, '…')}` : name}
        </option>
      ));
    return group ? <optgroup label={group}>{items}</optgroup> : items;
  });
  return <>{groups}</>;
}

/** `given` is what the user has set there. */
export function Role({
  form,
  given,
  set,
}: {
  form: RoleForm;
  given: unknown;
  set(choice: unknown): void;
}): JSX.Element {
  const { role, chosen, candidates, options, values } = form;
  const [isOpen, setOpen] = useState(false);
  const about = candidates.find(({ name }) => name === chosen);
  const isOptional = ['preset', 'adaptivity'].includes(role);
  function setComponent(name: string): void {
    const { cfl, dt } = (role === 'integrator' && given ? given : {}) as { cfl?: number; dt?: number };
    if ((cfl ?? dt) === undefined) set(name || (isOptional ? null : undefined));
    else set(JSON.parse(JSON.stringify({ use: name || undefined, cfl, dt })));
  }
  function setOption(name: string, value: unknown): void {
    const rivals = ['cfl', 'dt'].includes(name) && { cfl: undefined, dt: undefined };
    const own = typeof given === 'object' && given;
    set(JSON.parse(JSON.stringify({ use: chosen, ...own, ...rivals, [name]: value })));
  }
  return (
    <>
      <div class="row role">
        <span>{role.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}</span>
        <select
          aria-label={role}
          title={about?.summary}
          value={chosen}
          onChange={({ currentTarget }) => setComponent(currentTarget.value)}
        >
          {(role !== 'problem' || !chosen) && (
            <option value="">{chosen && !isOptional ? 'the default' : 'none'}</option>
          )}
          <Menu candidates={candidates} />
        </select>
        <button
          class="more"
          aria-label={`options of the ${role}`}
          title="Options"
          aria-expanded={isOpen && Boolean(about)}
          disabled={!about}
          onClick={() => setOpen(!isOpen)}
        >
          <svg
            viewBox="0 0 16 16"
            width="14"
            height="14"
            stroke="currentColor"
            stroke-width="1.6"
            stroke-linecap="round"
          >
            <path d="M2 5h12M2 11h12M6 3v4M11 9v4" />
          </svg>
        </button>
      </div>
      {isOpen && about && (
        <div class="options">
          {role !== 'problem' && <p class="lead">{about.summary}</p>}
          {about.citation && <p>{about.citation}</p>}
          {options.map((option) => (
            <Option
              key={option.name}
              option={option}
              value={values[option.name]}
              set={(value) => setOption(option.name, value)}
            />
          ))}
          {options.length === 0 && <p>It has no options.</p>}
        </div>
      )}
    </>
  );
}
