// Mutants of a component, for measuring how many faults `check` finds. No operator knows a particular scheme.
import { bind } from '@fluxloom/kernel';

const ORIGIN = Symbol.for('fluxloom.kernel.origin');

/** The member of a role's instance that holds its kernel. */
const KERNEL_MEMBERS = {
  reconstruction: 'kernel',
  flux: 'kernel',
  equations: 'physics',
  boundary: 'outside',
};

const TOKEN_REPLACEMENTS = {
  ' + ': ' - ',
  ' - ': ' + ',
  ' * ': ' / ',
  ' / ': ' * ',
  ' < ': ' >= ',
  ' > ': ' <= ',
  ' <= ': ' > ',
  ' >= ': ' < ',
  'Math.min': 'Math.max',
  'Math.max': 'Math.min',
  'Math.abs': '',
  'Math.sqrt': '',
};
const TOKEN = / [-+*/] | [<>]=? |Math\.(?:min|max|abs|sqrt)\b|(?<![\w.])(?:\d+\.?\d*|\.\d+)(?![\w.])/g;

const VALUE_OPERATORS = {
  'times 1.25': (value) => 1.25 * value,
  'times 0.1': (value) => 0.1 * value,
  negated: (value) => -value,
  NaN: () => NaN,
  throws() {
    throw new Error('mutant');
  },
};

const getSource = (kernel) => String(kernel).replaceAll(/\/\/.*|\/\*[^]*?\*\//g, '');

/** Rebuilds a kernel, with `transform` applied to each plain function that it is made of. */
function mapFunctions(value, transform) {
  if (typeof value === 'function' && value[ORIGIN]) {
    const { factory, context, member } = value[ORIGIN];
    const kernel = bind(mapFunctions(factory, transform), mapFunctions(context, transform));
    return member === undefined ? kernel : kernel[member];
  }
  if (typeof value === 'function') return transform(value);
  if (Array.isArray(value)) return value.map((item) => mapFunctions(item, transform));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapFunctions(item, transform)]));
}

/** `object` with some members replaced. The others still see the original as `this`. */
function override(object, members) {
  return new Proxy(object, {
    get(target, key) {
      if (Object.hasOwn(members, key)) return members[key];
      return typeof target[key] === 'function' && !target[key][ORIGIN]
        ? target[key].bind(target)
        : target[key];
    },
  });
}

/** Replaces each arithmetic operator, comparison, `Math` function and literal in a kernel's text, one at a time. */
function* generateSourceMutations(role, instance) {
  const member = KERNEL_MEMBERS[role];
  if (!member || instance.line || !instance[member]) return;
  const sources = new Set();
  mapFunctions(instance[member], (original) => (sources.add(getSource(original)), original));
  for (const source of sources) {
    for (const { 0: token, index } of source.matchAll(TOKEN)) {
      const replacement = TOKEN_REPLACEMENTS[token] ?? String(Number(token) + 1);
      const [before, after] = [source.slice(0, index), source.slice(index + token.length)];
      const text = before + replacement + after;
      const mutated = new Function(
        /^(?!function)\w+\(/.test(text) ? `return function ${text}` : `return ${text}`,
      )();
      const transform = (original) => (getSource(original) === source ? mutated : original);
      yield {
        description: `${before.slice(-30)}«${token} → ${replacement}»${after.slice(0, 30)}`.replaceAll(
          /\s+/g,
          ' ',
        ),
        mutate: (sound) => ({ ...sound, [member]: mapFunctions(sound[member], transform) }),
      };
    }
  }
}

const mapResult = (name, transform) => (object, operator) =>
  override(object, { [name]: (...args) => transform(object[name](...args), operator) });

const mapStages = (transform) => (system, operator) =>
  override(
    system,
    Object.fromEntries(
      ['stage', 'implicitStage', 'semiImplicitStage']
        .filter((name) => system[name])
        .map((name) => [
          name,
          (terms) => {
            const run = system[name](terms);
            return (stage) => run({ ...stage, ...transform(stage, operator) });
          },
        ]),
    ),
  );

const STAGE_SITES = {
  'stage step': mapStages(({ step }, operator) => ({ step: operator(step) })),
  'stage weights': mapStages(({ weights }, operator) => ({ weights: weights.map(operator) })),
  'stage time': mapStages(({ time }, operator) => ({ time: operator(time) })),
};

const RESULT_SITES = {
  sample: mapResult('sample', (solution, operator) => ({
    ...solution,
    fields: Object.fromEntries(
      Object.entries(solution.fields).map(([name, values]) => [name, values.map(operator)]),
    ),
  })),
  totals: mapResult('totals', (totals, operator) => totals.map(operator)),
  residual: mapResult('residual', (residual, operator) => operator(residual)),
  stableStep: mapResult('stableStep', (limit, operator) => ({ ...limit, step: limit.step / operator(1) })),
};

const SYSTEM_SITES = {
  ...RESULT_SITES,
  'stage step': STAGE_SITES['stage step'],
  initialise: (system, operator) =>
    override(system, {
      initialise: (state, flow) =>
        system.initialise(state, {
          ...flow,
          at(x, y, z, t, out) {
            flow.at(x, y, z, t, out);
            out[0] = operator(out[0]);
          },
        }),
    }),
};

const mapFaces = (key) =>
  mapResult('faces', (faces, operator) =>
    [...faces].map((face) => ({ ...face, [key]: face[key].map?.(operator) ?? operator(face[key]) })),
  );
const mapSites = (sites, wrap) =>
  Object.fromEntries(Object.entries(sites).map(([name, site]) => [name, wrap(site)]));

/** For each role that is not a kernel: the numbers that pass through its contract. */
const VALUE_SITES = {
  discretization: SYSTEM_SITES,
  coupling: SYSTEM_SITES,
  adaptivity: mapSites(RESULT_SITES, (site) =>
    mapResult('attach', ({ system, stepper }, operator) => ({ system: site(system, operator), stepper })),
  ),
  integrator: mapSites(STAGE_SITES, (site) => (integrator, operator) => ({
    attach: (system) => integrator.attach(site(system, operator)),
  })),
  mesh: {
    centre: mapResult('centre', (point, operator) => point.map(operator)),
    node: mapResult('node', (point, operator) => point.map(operator)),
    volume: mapResult('volume', (volume, operator) => operator(volume)),
    interpolate: mapResult('interpolate', (value, operator) => operator(value)),
    'face area': mapFaces('area'),
    'face normal': mapFaces('normal'),
    'face centre': mapFaces('centre'),
  },
};

const transposeLetters = (word) => word[0] + word[2] + word[1] + word.slice(3);
const renameKey = (object, key) =>
  Object.fromEntries(
    Object.entries(object).map(([name, value]) => [name === key ? transposeLetters(key) : name, value]),
  );

/** Misspells each trait, need and claim, and overstates the order. */
function* generateDeclarationMutations({ traits, needs, claims }) {
  const misspell = (words, word) => words.map((each) => (each === word ? transposeLetters(word) : each));
  for (const trait of traits)
    yield {
      description: `misspelt trait ${trait}`,
      describe: (sound) => ({ traits: misspell(sound.traits, trait) }),
    };
  for (const [role, needed] of Object.entries(needs)) {
    for (const trait of needed) {
      yield {
        description: `misspelt need ${trait}`,
        describe: (sound) => ({
          needs: { ...sound.needs, [role]: misspell(sound.needs[role] ?? [], trait) },
        }),
      };
    }
  }
  for (const claim of Object.keys(claims).filter((name) => transposeLetters(name) !== name))
    yield {
      description: `misspelt claim ${claim}`,
      describe: (sound) => ({ claims: renameKey(sound.claims, claim) }),
    };
  if (claims.order === undefined) return;
  yield {
    description: 'order overstated by 2',
    describe: (sound) => ({ claims: { ...sound.claims, order: sound.claims.order + 2 } }),
    mutate: (sound) => (sound.order === undefined ? sound : override(sound, { order: sound.order + 2 })),
  };
}

/** `instance` is the component with `options`; only a role with a kernel needs one. */
export function createMutants(component, options, instance) {
  const { role, name } = component;
  const valueMutations = Object.entries(VALUE_SITES[role] ?? {}).flatMap(([siteName, site]) =>
    Object.entries(VALUE_OPERATORS).map(([operatorName, operator]) => ({
      description: `${siteName} ${operatorName}`,
      mutate: (sound) => site(sound, (value) => operator(value)),
    })),
  );
  const mutations = {
    code: [...generateSourceMutations(role, instance), ...valueMutations],
    declaration: [...generateDeclarationMutations(component.describe(options))],
  };
  return Object.entries(mutations).flatMap(([kind, list]) =>
    list.map(({ description, mutate = (sound) => sound, describe = () => ({}) }) => ({
      group: kind === 'code' ? role : kind,
      description: `${role} ${name}: ${description}`,
      component: {
        ...component,
        name: 'mutant',
        create: (context) => mutate(component.create(context)),
        describe(given) {
          const sound = component.describe(given);
          return { ...sound, ...describe(sound) };
        },
      },
    })),
  );
}
