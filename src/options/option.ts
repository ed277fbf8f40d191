import type { Language } from '../tree/node';
import type { Settings } from './settings';

/** A flag of the command. */
export interface Flag<Value> {
  /** What its value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly help: string;
  /** The option's value, from all that the flag was given. */
  readonly read: (given: string[]) => Value;
}

/** All that is known of one option. `Value` is what users pass for XML, and `HtmlValue` what they pass for HTML. */
export interface Option<Value, HtmlValue = Value> {
  /** The only language that it is for. */
  readonly only?: Language;
  /** Another option that must be on. Without that one, it is refused in a call and ignored as a project-wide default. */
  readonly needs?: 'structure';
  /** Its settings while it is not given. */
  readonly initial?: Partial<Settings>;
  /** Checks a value and returns the settings that it changes. Lists add up; any other value replaces the one before. */
  readonly apply: (value: unknown, settings: Settings, name: string) => Partial<Settings>;
  /** The part of a project-wide default that suits a language, or `undefined` if none does. */
  readonly suiting?: (value: unknown, language: Language) => unknown;
  readonly flags?: Readonly<Record<string, Flag<unknown>>>;
  /** Its names in other tools. Using one is an error that names this option, or gives the advice that stands here. */
  readonly synonyms?: Readonly<Record<string, string | null>>;
  /** Never set. It carries the types. */
  readonly types?: { readonly xml: Value; readonly html: HtmlValue };
}

/** An option that only XML has. */
export type XmlOption<Value> = Option<Value, never> & { readonly only: 'xml' };

/** An option that only HTML has. */
export type HtmlOption<Value> = Option<never, Value> & { readonly only: 'html' };

/**
 * An XPath, or a list of them. A name without a prefix matches in any namespace, and the expected document's
 * prefixes are known. For HTML, a path that does not start with `/` is a CSS selector.
 */
export type Paths = string | readonly string[];

/** Names, or regular expressions that search them. */
export type Names = string | RegExp | readonly (string | RegExp)[];
