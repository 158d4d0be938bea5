// Turns the pending changesets into one section of CHANGELOG.md, and gives all packages the new version.
import { execFileSync } from 'node:child_process';
import { mkdtempDisposableSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './sources.js';

interface ReleasePlan {
  readonly changesets: readonly { readonly summary: string }[];
  readonly releases: readonly { readonly name: string; readonly newVersion: string }[];
}

/** In a changeset, the text after this marker is an upgrade step. */
const UPGRADE_MARKER = '**To upgrade:**';

function runChangeset(...args: string[]): void {
  execFileSync('pnpm', ['exec', 'changeset', ...args], { cwd: root, stdio: 'inherit' });
}

function readReleasePlan(): ReleasePlan {
  using directory = mkdtempDisposableSync(join(tmpdir(), 'fluxloom-release-'));
  const file = join(directory.path, 'plan.json');
  runChangeset('status', '--output', file);
  return JSON.parse(readFileSync(file, 'utf8'));
}

function formatList(heading: string, summaries: readonly string[]): string {
  const items = summaries.map((summary) => `- ${summary.replace(/\n(?=.)/g, '\n  ')}\n`);
  return items.length > 0 ? `### ${heading}\n\n${items.join('')}\n` : '';
}

const { changesets, releases } = readReleasePlan();
const version = releases.find(({ name }) => name === 'fluxloom')?.newVersion;
if (!version) throw new Error('No changeset is pending for the package fluxloom.');
const summaries = changesets.map(({ summary }) => summary);
const breaking = summaries.filter((summary) => summary.includes(UPGRADE_MARKER));
const compatible = summaries.filter((summary) => !breaking.includes(summary));
const section = `## ${version}\n\n${formatList('Changes with an upgrade step', breaking)}${formatList('Other changes', compatible)}`;

const changelogFile = join(root, 'CHANGELOG.md');
const changelog = readFileSync(changelogFile, 'utf8');
const sectionOffset = changelog.search(/^## |$(?![^])/m);
runChangeset('version');
writeFileSync(changelogFile, changelog.slice(0, sectionOffset) + section + changelog.slice(sectionOffset));
