// Writes sbom.cdx.json: the libraries inside a build, in CycloneDX, since `npm audit` cannot see them.
import { readFileSync } from 'node:fs';
import { bundledPackages } from './bundled-packages.mjs';

function component({ name, version, license }) {
  const purl = `pkg:npm/${name.replace('@', '%40')}@${version}`;
  return { type: 'library', 'bom-ref': purl, name, version, purl, licenses: [{ expression: license }] };
}

export function billOfMaterials() {
  return {
    name: 'bill-of-materials',
    generateBundle(_, bundle) {
      const ours = component(JSON.parse(readFileSync('package.json', 'utf8')));
      const found = bundledPackages(bundle, this.getModuleInfo).map(component);
      // One version of a package may be installed in two folders.
      const components = new Map(found.map((each) => [each.purl, each]));
      // With no date or serial number, the same source gives the same file.
      const bill = {
        bomFormat: 'CycloneDX',
        specVersion: '1.6',
        version: 1,
        metadata: { component: ours },
        components: [...components.values()],
        dependencies: [{ ref: ours.purl, dependsOn: [...components.keys()] }],
      };
      this.emitFile({ type: 'asset', fileName: 'sbom.cdx.json', source: `${JSON.stringify(bill, null, 2)}\n` });
    },
  };
}
