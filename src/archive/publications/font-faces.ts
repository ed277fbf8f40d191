// LibreOffice numbers the faces of one font, as in `Calibri` and `Calibri1`, in another order on each run.
import type { TreeEdit } from '../../normalize/rules';
import { addTo } from '../../tree/maps';
import { isElement, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { byName } from '../archive';

const STYLE = 'urn:oasis:names:tc:opendocument:xmlns:style:1.0';
const REFERENCE = /^font-name(-asian|-complex)?$/;

/** Whether a part may have such faces. It spares other parts the walk. */
export function hasNumberedFaces(text: string): boolean {
  return /<style:font-face style:name="[^"]*\d"/.test(text);
}

function nameOf(face: TreeNode): TreeNode | undefined {
  return face.attributes.find(({ name }) => name.uri === STYLE && name.local === 'name');
}

function description(face: TreeNode): string {
  const others = face.attributes.filter((each) => each !== nameOf(face));
  return JSON.stringify(others.map(({ name, value }) => [name.expanded, value]).sort());
}

/** Sorts the faces of each font by what they say, and hands out their names in that order. Each reference follows. */
export const renumberFaces: TreeEdit = (document) => {
  const list = document.children.find(isElement)!.children.find(({ name }) => name.local === 'font-face-decls');
  const byFont = new Map<string, TreeNode[]>();
  for (const face of list?.children.filter(nameOf) ?? []) addTo(byFont, nameOf(face)!.value.replace(/\d+$/, ''), face);

  const names = new Map<string, string>();
  const places = new Map<TreeNode, TreeNode>();
  for (const faces of byFont.values()) {
    const sorted = faces.toSorted((a, b) => byName(description(a), description(b)));
    sorted.forEach((face, i) => {
      names.set(nameOf(face)!.value, nameOf(faces[i])!.value);
      places.set(faces[i], face);
    });
  }
  if (list) list.children = list.children.map((each) => places.get(each) ?? each);
  forEachParent(document, (element) => {
    for (const attribute of element.attributes) {
      const { uri, local } = attribute.name;
      if (uri === STYLE && (REFERENCE.test(local) || (local === 'name' && places.has(element))))
        attribute.value = names.get(attribute.value) ?? attribute.value;
    }
  });
};
