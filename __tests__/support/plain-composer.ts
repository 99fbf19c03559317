// The tree format read word for word, version by version, with no sharing. It
// judges the real composer.
import { isDeepStrictEqual } from 'node:util';
import semver from 'semver';

const isObject = (value) =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const numbersOf = (level) =>
  level === '' ? [] : level.split('-')[0].split('.').map(Number);
const filled = (level) => [...numbersOf(level), 0, 0, 0].slice(0, 3).join('.');
const isPre = (level) => level.includes('-');

function compare(one, other) {
  const rank = (level) => (isPre(level) ? 2.5 : numbersOf(level).length);
  const order =
    semver.compare(filled(one), filled(other)) || rank(one) - rank(other);
  return order || (isPre(one) ? semver.compare(one, other) : 0);
}

function contains(level, version) {
  if (numbersOf(level).length === 3 && !isPre(level)) return level === version;
  return level === '' || `${version}.`.startsWith(`${level}.`);
}

function first(level, config) {
  if (!isPre(level)) return filled(level);
  return config.versions === 'implied' && !/-.*\./.test(level)
    ? `${level}.0`
    : level;
}

function reaches({ level, name, value }, version, config) {
  if (level === '') return true;
  const sameRelease =
    isPre(level) && isPre(version) && filled(level) === filled(version);
  if (config.prereleases === 'isolated' && isPre(version) && !sameRelease) {
    return false;
  }
  if (config.inheritance === 'none') return first(level, config) === version;
  if (contains(level, version)) return true;
  if (
    config.inheritance === 'implied' ||
    value.$local ||
    compare(level, version) > 0
  ) {
    return false;
  }
  if (sameRelease) return true;
  if (isPre(level) && !config.forwardPrereleases) return false;
  if (config.inheritance === 'continuous') return true;
  return (
    name !== 'default' &&
    name !== 'g' &&
    numbersOf(level)[0] === numbersOf(version)[0]
  );
}

function merge(under, over, config, deep = true) {
  if (isObject(over) && '$replace' in over) return over.$replace;
  if (Array.isArray(under) && Array.isArray(over)) {
    if (config.arrays === 'append') return [...under, ...over];
    if (config.arrays === 'index') {
      return [...over, ...under.slice(over.length)];
    }
    if (config.arrays === 'union') {
      return [
        ...under,
        ...over.filter((a) => !under.some((b) => isDeepStrictEqual(a, b))),
      ];
    }
  }
  if (!isObject(over)) return over;
  const result = isObject(under) ? { ...under } : {};
  for (const [key, value] of Object.entries(over)) {
    if (value === '$delete') {
      delete result[key];
    } else if (key !== '$local') {
      result[key] = merge(deep ? result[key] : undefined, value, config);
    }
  }
  return result;
}

export function composePlainly(declarations, versions, config) {
  const attributesOf = (version) => {
    const run = (name) => {
      const all = declarations.filter(
        (each) => each.name === name && reaches(each, version, config),
      );
      const values = all
        .sort((one, other) => compare(one.level, other.level))
        .map(({ value }) => value);
      const kept = values.slice(values.lastIndexOf('$delete') + 1);
      return config.merge === 'nearest' ? kept.slice(-1) : kept;
    };
    return ['a', 'b'].flatMap((name) => {
      if (run(name).length === 0) return [];
      let layers = [
        ...run('default'),
        ...(name === 'a' ? run('g') : []),
        ...run(name),
      ];
      if (config.merge === 'replace') {
        layers = layers
          .filter((layer) => Object.keys(layer).some((key) => key !== '$local'))
          .slice(-1);
      }
      return [
        [
          name,
          layers.reduce(
            (under, over) =>
              merge(under, over, config, config.merge !== 'lastIn'),
            {},
          ),
        ],
      ];
    });
  };
  return Object.fromEntries(
    versions.map((version) => [
      version,
      Object.fromEntries(attributesOf(version)),
    ]),
  );
}
