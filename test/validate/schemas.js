// Small schemas of each kind.
const SCH = 'xmlns="http://purl.oclc.org/dsdl/schematron"';
const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';

const xsd = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;

const schematron = (body, attributes = 'queryBinding="xslt2"') =>
  `<schema ${SCH} ${XSL} ${attributes}>${body}</schema>`;

/** A pattern with one rule and one assertion. */
const pattern = (context, test, id = 'A') =>
  `<pattern><rule context="${context}"><assert id="${id}" test="${test}">Not so.</assert></rule></pattern>`;

const stylesheet = (body) =>
  `<xsl:stylesheet version="2.0" ${XSL} xmlns:svrl="http://purl.oclc.org/dsdl/svrl" xmlns:o="urn:order">${body}</xsl:stylesheet>`;

module.exports = { pattern, SCH, schematron, stylesheet, xsd };
