import { attributesOf, type DomAttribute, type DomNode } from './nodes';

/** What is read from a live DOM besides its markup. */
export interface LiveState {
  readonly formState: boolean;
  readonly shadowDom: boolean;
}

interface Field extends DomNode {
  readonly type?: string;
  readonly value?: string;
  readonly checked?: boolean;
  readonly indeterminate?: boolean;
  readonly selected?: boolean;
}

/** What takes the place of an element's attributes, or of its content. */
export interface FormState {
  readonly attributes?: readonly DomAttribute[];
  readonly text?: string;
}

/** The value of these inputs is their attribute. */
const NOT_TYPED_IN = /^(button|hidden|image|reset|submit)$/;

/** A DOM that does not keep such a state, as xmldom does not, leaves the markup as it is. */
function withSwitches(field: Field, names: readonly ('checked' | 'indeterminate' | 'selected')[]): DomAttribute[] {
  return names.reduce((attributes, name) => {
    const isWritten = attributes.some((each) => each.name === name);
    if (field[name] === true && !isWritten) return [...attributes, { name, value: '' }];
    return field[name] === false ? attributes.filter((each) => each.name !== name) : attributes;
  }, attributesOf(field));
}

function inputAttributes(input: Field): DomAttribute[] {
  const { type = '', value } = input;
  if (type === 'checkbox') return withSwitches(input, ['checked', 'indeterminate']);
  if (type === 'radio') return withSwitches(input, ['checked']);
  const attributes = attributesOf(input);
  if (typeof value !== 'string' || NOT_TYPED_IN.test(type)) return attributes;
  if (attributes.some(({ name }) => name === 'value'))
    return attributes.map((each) => (each.name === 'value' ? { name: 'value', value } : each));
  return value === '' ? attributes : [...attributes, { name: 'value', value }];
}

/** The markup that says what a form field holds now; `undefined` for any other element. */
export function formStateOf(element: Field, tag: string): FormState | undefined {
  if (tag === 'input') return { attributes: inputAttributes(element) };
  if (tag === 'option') return { attributes: withSwitches(element, ['selected']) };
  return tag === 'textarea' ? { text: element.value } : undefined;
}
