// Splits the author list of a citation into names in the forms that BibTeX parses.

const ET_AL = /[\s,;]*\b(et\.? al\.?|and others)$/i;
const CONJUNCTION = /(?:^|\s)(?:and|&)\s/i;
/** `P.`, `P. L.`, `J.-P.`, `Ch.`, `P` or `PL`, which a particle may follow. */
const INITIALS = /^((\p{Lu}\p{Ll}?\.[\s-]*)+\p{Lu}?|\p{Lu}([\s-]?\p{Lu}){0,2})(\s*\b(van|von|de[nr]?))*$/u;
/** A name that ends in initials without full stops, other than a lone E. */
const BARE_INITIALS = / (?!E\b)\p{Lu}{1,3}([,;]| and | & |$)/u;
const SUFFIX = /^([JS]r\.?|II|III|IV)$/;
/** Capitalized particles, which BibTeX takes for first names: it would abbreviate Van Doormaal to V. Doormaal. */
const LEADING_PARTICLE = /^(Van|Von|De|Del|Della|Den|Der|Di|Da|Dos|Du|La|Le|Ten|Ter|El|Al|St\.) /;

export interface Author {
  /** The surname, or the whole name if `firstNames` is absent. */
  readonly name: string;
  firstNames?: string;
  suffix?: string;
}

export interface AuthorList {
  readonly authors: readonly Author[];
  /** Whether the list ends in "et al.". */
  readonly isTruncated: boolean;
}

type InitialsTest = (text: string) => boolean;

function parseName(text: string, isInitials: InitialsTest): Author {
  const words = text.split(' ');
  const lastWord = words.at(-1)!;
  if (words.length > 1 && SUFFIX.test(lastWord))
    return { ...parseName(words.slice(0, -1).join(' '), isInitials), suffix: lastWord };
  // Initials after the surname with no comma, as in "Roe PL" and "Roe P. L.".
  const index = words.findIndex((_, start) => isInitials(words.slice(start).join(' ')));
  if (index < 1 || isInitials(words[0])) return { name: text };
  return { name: words.slice(0, index).join(' '), firstNames: words.slice(index).join(' ') };
}

/** `parts` were separated by commas. Suffixes, and first names that end in an initial, belong to the name before them. */
function parseParts(parts: readonly string[], hasInvertedNames: boolean, isInitials: InitialsTest): Author[] {
  const authors: Author[] = [];
  for (const part of parts) {
    const previous = authors.at(-1);
    const author = parseName(part, isInitials);
    const isFirstNames = hasInvertedNames || isInitials(part) || author.firstNames !== undefined;
    if (previous && SUFFIX.test(part)) previous.suffix = part;
    else if (previous && !previous.firstNames && isFirstNames) previous.firstNames = part;
    else authors.push(author);
  }
  return authors;
}

/** Accepts commas, semicolons, "and" and "&" between names, and first names or initials on either side of a surname. */
export function parseAuthorList(text: string): AuthorList {
  const normalized = text.normalize('NFC').replace(/\s+/g, ' ').trim();
  const names = normalized.replace(ET_AL, '');
  const groups = names
    .split(';')
    .flatMap((group) => group.split(CONJUNCTION))
    .map((group) =>
      group
        .split(',')
        .map((part) => part.trim())
        .filter(Boolean),
    )
    .filter((parts) => parts.length > 0);
  // "Roe, Philip and Toro, Eleuterio" names two authors, and "Harten, Lax and van Leer" three: only a list of inverted
  // names has pairs on both sides of a conjunction.
  const partCounts = groups.map((parts) => parts.filter((part) => !SUFFIX.test(part)).length);
  const hasInvertedNames = groups.length > 1 && partCounts.every((count) => count % 2 === 0);
  // E is a surname, as in "Weinan E", unless other names show that it is an initial, as in "Toro E, Roe P".
  const isInitials: InitialsTest = (part) =>
    INITIALS.test(part) && (part !== 'E' || BARE_INITIALS.test(names));
  return {
    authors: groups.flatMap((parts) => parseParts(parts, hasInvertedNames, isInitials)),
    isTruncated: names !== normalized,
  };
}

/** BibTeX takes "PL" and "P.L." for one first name each, and abbreviates them to "P.". */
function separateInitials(text: string): string {
  const withFullStops = /^\p{Lu}{2,3}$/u.test(text) ? `${[...text].join('.')}.` : text;
  return withFullStops.replace(/\.(?=\p{Lu})/gu, '. ');
}

function formatAuthor({ name, firstNames, suffix }: Author, escape: (text: string) => string): string {
  if (firstNames) {
    const parts = suffix ? [name, suffix] : [name];
    return [...parts, separateInitials(firstNames)].map(escape).join(', ');
  }
  // Braces make one word of a surname with a capitalized particle, and of a surname with its suffix.
  const hasParticle = LEADING_PARTICLE.test(name);
  const words = hasParticle ? [name] : name.replace(/\.(?=\p{Lu})/gu, '. ').split(' ');
  const lastWord = escape(suffix ? `${words.at(-1)} ${suffix}` : words.at(-1)!);
  return [...words.slice(0, -1).map(escape), hasParticle || suffix ? `{${lastWord}}` : lastWord].join(' ');
}

/** The value of an `author` field. `escape` converts text to LaTeX. */
export function formatAuthorList(
  { authors, isTruncated }: AuthorList,
  escape: (text: string) => string,
): string {
  const names = authors.map((author) => formatAuthor(author, escape));
  return [...names, ...(isTruncated ? ['others'] : [])].join(' and ');
}
