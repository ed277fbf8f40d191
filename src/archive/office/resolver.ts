import type { Both } from '../../report/sides';
import { cached } from '../../tree/maps';
import { orElse, type Part } from '../archive';
import type { FormatRules } from '../format';
import { labelsOf } from '../labels';
import { languageOf, oncePerContent, rootOf } from '../markup';
import type { Standing, StandingOf } from '../selection';
import { type Package } from './package';
import { partnersOf } from './partners';
import { relationshipsName, type Relationship } from './relationships';
import { keyAt, type StringTable } from './excel/shared-strings';
import { styleTableOf, styleWords, type StyleList, type StyleTable } from './excel/styles';
import type { Survey } from './survey';

/** Says what the ids, names and indexes in two packages stand for, in words that are the same if the things are. */
export class Resolver {
  readonly packages: Both<Package>;
  readonly partners: Both<ReadonlyMap<string, string>>;
  readonly guids: Both<ReadonlyMap<string, string>>;
  /** `undefined` where the indexes of styles are compared as written. */
  readonly styles: Both<StyleTable> | undefined;
  private readonly standingOf: StandingOf;
  private readonly meanings = [0, 1].map(() => new Map<string, Map<string, string>>());
  private usedStyles: Set<string> | undefined;
  private usedStrings: Set<string | undefined> | undefined;

  constructor(packages: Both<Package>, { standingOf, usesFallback }: FormatRules) {
    this.packages = packages;
    this.standingOf = standingOf;
    this.partners = partnersOf(packages, standingOf);
    this.styles = this.styleTables(usesFallback);
    const compared = [...this.partners[0]].filter(([name]) => this.standing(0, name) === 'compared');
    const [controls, tests] = packages.map((own, side) => {
      const uses = compared.map((names) => own.surveyOf(names[side]).guids);
      const madeUp = new Set(uses.flat().flatMap(({ id, isMadeUp }) => (isMadeUp ? [id] : [])));
      return uses.map((list) => list.filter(({ id }) => madeUp.has(id)));
    });
    this.guids = labelsOf(
      controls.map((uses, i) => [uses, tests[i]]),
      'guid',
    );
  }

  private styleTables(usesFallback: FormatRules['usesFallback']): Both<StyleTable> | undefined {
    const [control, test] = this.packages.map(({ stylesPart }) => stylesPart);
    if (!control || !test || this.partners[0].get(control.name) !== test.name) return undefined;
    if (this.standing(0, control.name) === 'ignored' || usesFallback(control.name)) return undefined;
    const tableOf = oncePerContent((part) => styleTableOf(rootOf(part)));
    return orElse<Both<StyleTable> | undefined>(undefined, () => [tableOf(control), tableOf(test)]);
  }

  standing(side: number, name: string): Standing {
    // An extra part may have the control's name for another. `ignoreParts` then means that one, unless it names both.
    const displaced = side === 1 && !this.partners[1].has(name) && this.partners[0].get(name);
    if (displaced && this.standingOf(name) === 'ignored') return this.standingOf(displaced, name);
    const partner = this.partners[side].get(name) ?? name;
    return side === 0 ? this.standingOf(name, partner) : this.standingOf(partner, name);
  }

  /** What both sides call a part: its name in the control. */
  label(side: number, name: string): string {
    const partner = this.partners[side].get(name);
    if (partner !== undefined) return side === 0 ? name : partner;
    const isTaken = side === 1 && this.partners[0].has(name);
    return isTaken ? `${name} (${this.packages[1].parts.has(name) ? 'another' : 'no such'} part)` : name;
  }

  /** Whether a name on one side means a part without a partner, whose absence is reported or excused. */
  isLone(side: number, name: string): boolean {
    const isLoneOn = (at: number): boolean =>
      this.packages[at].parts.has(name) && !this.partners[at].has(name) && this.standing(at, name) !== 'unlisted';
    return !this.partners[side].has(name) && (isLoneOn(0) || isLoneOn(1));
  }

  describe(side: number, { type, target, isExternal }: Relationship): string {
    return isExternal ? `${type} to ${target}` : `${type} in ${this.label(side, target)}`;
  }

  /**
   * The images of `source` whose file names only this side has, as with a writer that makes them up. For each such
   * name without its folder, this gives the one that both sides use.
   */
  imageNamesIn(side: number, source: string): ReadonlyMap<string, string> {
    const images = (this.packages[side].relationships.get(source) ?? []).filter(
      ({ type, target }) =>
        type === 'image' && this.partners[side].has(target) && !this.packages[1 - side].parts.has(target),
    );
    const fileOf = (name: string): string => name.slice(name.lastIndexOf('/') + 1);
    return new Map(images.map(({ target }) => [fileOf(target), fileOf(this.label(side, target))]));
  }

  /** What each id means in `source`. If its `.rels` part is reported as missing, the partner's stands in. */
  meaningsIn(side: number, source: string): ReadonlyMap<string, string> {
    return cached(this.meanings[side], source, () => {
      const lends = this.lacksRelationships(side, source);
      const [from, name] = lends ? [1 - side, this.partners[side].get(source)!] : [side, source];
      const relationships = this.packages[from].relationships.get(name) ?? [];
      return new Map(relationships.toReversed().map((each) => [each.id, this.describe(from, each)]));
    });
  }

  /** Whether `source` refers to relationships, but only its partner has a `.rels` part, which is compared. */
  lacksRelationships(side: number, source: string): boolean {
    const [own, other] = [this.packages[side], this.packages[1 - side]];
    const partner = this.partners[side].get(source);
    if (partner === undefined || own.relationships.has(source) || !other.relationships.get(partner)?.length)
      return false;
    return (
      own.surveyOf(source).references.size > 0 && this.standing(1 - side, relationshipsName(partner)) === 'compared'
    );
  }

  /** The ids in the `.rels` part of `source` that must stay as they are, since it is not sure what refers to them. */
  fixedIds(side: number, source: string): ReadonlySet<string> {
    const own = this.packages[side];
    const part = own.parts.get(source);
    const isBinary = part !== undefined && orElse(null, () => languageOf(part)) !== 'xml';
    const { mentions } = own.surveyOf(source);
    const seen = new Set<string>();
    const ids = (own.relationships.get(source) ?? []).map(({ id }) => id);
    return new Set(ids.filter((id) => seen.size === seen.add(id).size || isBinary || mentions.has(id)));
  }

  /** Tells the relationships of `source` that are compared elsewhere: where they are used, or as a missing part. */
  accountedFor(side: number, source: string): (relationship: Relationship) => boolean {
    const usedIn = (at: number, name: string): (string | undefined)[] =>
      [...this.packages[at].surveyOf(name).references].map((id) => this.meaningsIn(at, name).get(id));
    const partner = this.partners[side].get(source) ?? source;
    const isUnlisted = this.standing(side, source) === 'unlisted';
    const used = new Set(isUnlisted ? [] : [...usedIn(side, source), ...usedIn(1 - side, partner)]);
    const fixed = this.fixedIds(side, source);
    return (each) =>
      each.isRegular &&
      !fixed.has(each.id) &&
      (used.has(this.describe(side, each)) || (!each.isExternal && this.isLone(side, each.target)));
  }

  /** The shared strings of a side. If they are reported as missing, those of the other side stand in. */
  stringsOf(side: number): StringTable {
    const [own, other] = [this.packages[side], this.packages[1 - side]];
    const isMissing = (part: Part): boolean =>
      !this.partners[1 - side].has(part.name) && this.standing(1 - side, part.name) === 'compared';
    return !own.stringsPart && other.stringsPart && isMissing(other.stringsPart) ? other.strings : own.strings;
  }

  /** Whether a shared string is one that no cell on either side shows, and so must be compared in its table. */
  isSpare(key: string): boolean {
    this.usedStrings ??= new Set(
      this.packages.flatMap((own, side) =>
        this.listedSurveys(side).flatMap(({ indexes }) => indexes.map((index) => keyAt(own.strings, index))),
      ),
    );
    return !this.usedStrings.has(key);
  }

  /** The same for a style, or a font or another piece of one. */
  isSpareStyle(list: StyleList, words: string): boolean {
    this.usedStyles ??= new Set(
      [0, 1].flatMap((side) =>
        this.listedSurveys(side)
          .flatMap(({ styles }) => [...styles])
          .flatMap(([own, indexes]) =>
            [...indexes].map((each) => `${own} ${styleWords(this.styles![side], own, each)}`),
          ),
      ),
    );
    return !this.usedStyles.has(`${list} ${words}`);
  }

  private listedSurveys(side: number): Survey[] {
    const own = this.packages[side];
    return [...own.parts.keys()].filter((name) => this.standing(side, name) !== 'unlisted').map(own.surveyOf);
  }
}
