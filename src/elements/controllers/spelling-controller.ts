import type { Properties } from '../../graphics/fields.js';
import { hasMetUnknownMembers, unknownMembers } from '../../graphics/members.js';
import { missingFields } from '../../graphics/missing-fields.js';
import { colorField } from '../../graphics/symbols/color-by.js';
import { rendererFields, type Renderer } from '../../graphics/symbols/renderers.js';
import { expressionFields } from '../base/expressions.js';
import type { ElementController, GlobeElement } from '../base/globe-element.js';
import type { LabelController } from './label-controller.js';

type Host = GlobeElement & Record<'colorBy' | 'popup', string | null> & { renderer: Renderer | null; symbol: unknown };

/** A layer's graphics or satellites. */
export interface Features {
  /** Differs whenever the records may have changed. */
  version(): unknown;
  records(): Iterable<Readonly<Properties>>;
  /** Their own symbols, parsed. */
  symbols(): unknown[];
}

/** Warns of fields that no record has, and of unknown members of symbols. It works only when `warnings` is read. */
export class SpellingController implements ElementController {
  #checked?: { version: unknown; uses: string; warnings: string[] };

  constructor(
    readonly host: Host,
    readonly labels: LabelController,
    readonly features: Features,
  ) {
    host.addController(this);
  }

  currentWarnings(): string[] {
    const { symbol, renderer } = this.host;
    const symbols = hasMetUnknownMembers ? [symbol, renderer, ...this.features.symbols()] : [];
    return [...new Set([...this.#missingFields(), ...symbols.flatMap(unknownMembers)])];
  }

  #missingFields(): string[] {
    const { colorBy, renderer, popup } = this.host;
    const fields = {
      ...expressionFields(this.host),
      'color-by': colorBy?.trim() ? [colorField(colorBy)] : [],
      renderer: renderer ? rendererFields(renderer) : [],
      popup: popup?.split(',').flatMap((name) => name.trim() || []) ?? [],
      label: this.labels.fields,
    };
    const [version, uses] = [this.features.version(), JSON.stringify(fields)];
    if (this.#checked?.uses !== uses || this.#checked.version !== version) {
      this.#checked = { version, uses, warnings: missingFields(fields, this.features.records()) };
    }
    return this.#checked.warnings;
  }
}
