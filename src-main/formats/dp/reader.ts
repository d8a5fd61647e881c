import { add, angleOf, distance, heading, move, subtract, type Point } from '../../model/geometry/vector';
import { text } from '../../model/text';
import { DEGREE } from '../../model/units';
import { ARITHMETIC, COMPARISONS, FUNCTIONS, finite } from './arithmetic';
import { fail, LIMITS, stop } from './limits';
import type { Locations } from './locations';
import type { Token } from './tokens';
import { Words } from './words';

/**
 * What ends an expression. In a `list`, a sign with a blank before it and none after starts the next value,
 * as in `0,0 -10,5`. Comparisons are operators only in a `formula`, which leaves `<` and `=` their other uses.
 */
type Setting = 'formula' | 'single' | 'list';

const OTHER_FUNCTIONS = ['X', 'Y', 'MIN', 'MAX', 'DIST'];

/** Reads the numbers and coordinates of a statement. */
export class Reader extends Words {
  private readonly locations: Locations;
  private depth = 0;

  constructor(tokens: Token[], locations: Locations) {
    super(tokens);
    this.locations = locations;
  }

  get atNumber(): boolean {
    const token = this.peek();
    if (token?.kind === 'word') return FUNCTIONS.has(token.text) || OTHER_FUNCTIONS.includes(token.text);
    return token?.kind === 'number' || this.atMark('(') || this.atMark('-') || this.atMark('+');
  }

  get atCoordinate(): boolean {
    const kind = this.peek()?.kind;
    return kind === 'string' || kind === 'point' || this.atNumber;
  }

  private get atNextValue(): boolean {
    return (this.atMark('-') || this.atMark('+')) && this.peek()?.spaced === true && !this.peek(1)?.spaced;
  }

  private bracketed<T>(read: () => T): T {
    this.needMark('(');
    if (++this.depth > LIMITS.brackets)
      stop(text('Brackets are nested more than 100 deep.', 'Há mais de 100 níveis de parênteses.'));
    const value = read();
    this.depth--;
    this.needMark(')');
    return value;
  }

  private pair<T>(read: () => T): [T, T] {
    return this.bracketed(() => {
      const first = read();
      this.needMark(';');
      return [first, read()];
    });
  }

  /** What follows `X` or `Y`. */
  private located(): Point {
    if (this.atMark('(')) return this.bracketed(() => this.coordinate());
    if (this.peek()?.kind === 'number') return this.locations.node(this.next().value);
    return this.named() ?? this.expected('the number of a node', 'o número de um nó');
  }

  private call(name: string): number | undefined {
    const apply = FUNCTIONS.get(name);
    if (!apply && !OTHER_FUNCTIONS.includes(name) && name !== 'DIR') return undefined;
    this.next();
    if (apply) return finite(apply(this.bracketed(() => this.number('formula'))), name);
    if (name === 'X' || name === 'Y') return this.located()[name === 'X' ? 0 : 1];
    if (name === 'MIN' || name === 'MAX')
      return (name === 'MIN' ? Math.min : Math.max)(...this.pair(() => this.number('formula')));
    const [from, to] = this.pair(() => this.coordinate());
    return name === 'DIST' ? distance(from, to) : (angleOf(subtract(to, from)) / DEGREE + 360) % 360;
  }

  /** A number, a function or a bracket, with its sign. */
  operand(): number {
    let sign = 1;
    while (this.atMark('-') || this.atMark('+')) if (this.next().text === '-') sign = -sign;
    const token = this.peek();
    if (token?.kind === 'number') return sign * finite(this.next().value, token.text);
    if (this.atMark('(')) return sign * this.bracketed(() => this.number('formula'));
    const value = token?.kind === 'word' ? this.call(token.text) : undefined;
    return sign * (value ?? this.expected('a number', 'um número'));
  }

  /** Strictly from left to right, as in TQS: `3 + 4 * 5` is 35. */
  number(setting: Setting = 'single'): number {
    let value = this.operand();
    for (let token = this.peek(); token?.kind === 'mark'; token = this.peek()) {
      const apply = ARITHMETIC.get(token.text) ?? (setting === 'formula' && COMPARISONS.get(token.text));
      if (!apply || (setting === 'list' && this.atNextValue)) break;
      this.next();
      value = finite(Number(apply(value, this.operand())), token.text);
    }
    return value;
  }

  /** A formula, or two texts compared with `=` or `<>`. */
  condition(): boolean {
    const first = this.optionalString();
    if (first === undefined) return this.number('formula') !== 0;
    const isEqual = this.takeMark('=');
    if (!isEqual && !this.takeMark('<>') && !this.takeMark('!=')) this.expected('= or <>', '= ou <>');
    return (first.toUpperCase() === this.string().toUpperCase()) === isEqual;
  }

  positive(name: string): number {
    const value = this.number();
    if (value > 0) return value;
    fail(
      'dp-range',
      `${name} must be above zero; it is ${value}.`,
      `${name} deve ser maior que zero; vale ${value}.`,
    );
  }

  whole(name: string, least: number, most: number, setting?: Setting): number {
    const value = this.number(setting);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    fail(
      'dp-range',
      `${name} must be a whole number from ${least} to ${most}; it is ${value}.`,
      `${name} deve ser um inteiro de ${least} a ${most}; vale ${value}.`,
    );
  }

  level(): string {
    return String(this.whole('NVD', 0, 255));
  }

  /** A crossing of axes, or a variable that holds a point. */
  private named(): Point | undefined {
    const kind = this.peek()?.kind;
    if (kind === 'string') return this.locations.crossing(this.next().text);
    return kind === 'point' ? this.next().point : undefined;
  }

  /** `dx,dy` or `length<angle` from a point. */
  private displaced(from: Point, setting: Setting): Point {
    const first = this.number();
    if (this.takeMark('<')) return move(from, heading(this.number(setting) * DEGREE), first);
    this.needMark(',');
    return add(from, [first, this.number(setting)]);
  }

  private start(setting: Setting): Point {
    let point = this.named();
    if (!point) {
      if (!this.atNumber) this.expected('a node or coordinates', 'um nó ou coordenadas');
      const start = this.position;
      const first = this.peek()?.kind === 'number' ? this.next().value : undefined;
      // In a list, `10 -5,0` is node 10 and then a point.
      if (first !== undefined && setting === 'list' && this.atNextValue) return this.locations.node(first);
      this.position = start;
      const value = this.number();
      if (this.takeMark(',')) return [value, this.number(setting)];
      point = this.locations.node(value);
    }
    // A node and its first `@` are one point, even in a list; `REL` keeps them apart.
    return this.takeMark('@') ? this.displaced(point, setting) : point;
  }

  coordinate(): Point {
    let point = this.start('single');
    while (this.takeMark('@')) point = this.displaced(point, 'single');
    return point;
  }

  /** The next point of a list, or nothing at its end. */
  listed(previous: Point | undefined): Point | undefined {
    this.takeMark(';');
    if (previous && (this.takeMark('@') || this.take('RELATIVO'))) return this.displaced(previous, 'list');
    return this.atCoordinate ? this.start('list') : undefined;
  }

  coordinates(fewest: number): Point[] {
    const points: Point[] = [];
    for (let point; (point = this.listed(points.at(-1)));) points.push(point);
    if (points.length < fewest) this.expected(`${fewest} or more points`, `${fewest} ou mais pontos`);
    return points;
  }
}
