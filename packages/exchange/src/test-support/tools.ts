// Tools from Debian: gettext, translate-toolkit, libxml2-utils and php-symfony-translation.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** This package ships the schemas of OASIS. */
const SCHEMAS = '/usr/share/php/Symfony/Component/Translation/Resources/schemas';
const SCHEMA_FILES = { xliff12: 'xliff-core-1.2-strict.xsd', xliff20: 'xliff-core-2.0.xsd' };

/** Throws unless the tool succeeds, and gives what it printed on standard error. */
export function runTool(cwd, [command, ...args], env) {
  const { status, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  if (status !== 0) throw error ?? new Error(`${command} failed:\n${stderr.slice(0, 2000)}`);
  return stderr;
}

export function validateWithTools(format, files, cwd) {
  if (format === 'po') {
    const warnings = files
      .map((file) => runTool(cwd, ['msgfmt', '--check', '-o', 'checked.mo', file]))
      .join('');
    if (warnings) throw new Error(warnings.slice(0, 2000));
    return;
  }
  // The schemas import that of the xml: namespace from elsewhere, so a catalogue names the copy beside them.
  const catalog = join(cwd, 'schemas.xml');
  const places = [
    'http://www.w3.org/2001/xml.xsd',
    `${SCHEMAS}/informativeCopiesOf3rdPartySchemas/w3c/xml.xsd`,
  ];
  const entries = places
    .map((place) => `<uri name="${place}" uri="file://${SCHEMAS}/xml.xsd"/>`)
    .join('');
  writeFileSync(
    catalog,
    `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`,
  );
  const schema = join(SCHEMAS, SCHEMA_FILES[format]);
  runTool(cwd, ['xmllint', '--nonet', '--noout', '--schema', schema, ...files], {
    XML_CATALOG_FILES: catalog,
  });
}
