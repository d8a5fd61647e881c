/** Lists laid end to end: list `i` is `items[starts[i]]` up to `items[starts[i + 1]]`. */
export interface PackedLists {
  starts: Int32Array;
  items: Int32Array;
}

/** Which equations are coupled. A vertex is a run of equations with the same neighbours: usually a node. */
export interface EquationGraph {
  /** The equations of vertex `v` are `firstEquation[v]` up to `firstEquation[v + 1]`. */
  firstEquation: Int32Array;
  neighbours: PackedLists;
}

class ListPacker {
  private items = new Int32Array(1024);
  private length = 0;
  private readonly starts = [0];

  push(item: number): void {
    if (this.length === this.items.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = item;
  }

  endList(): void {
    this.starts.push(this.length);
  }

  packed(): PackedLists {
    return { starts: new Int32Array(this.starts), items: this.items.subarray(0, this.length) };
  }
}

function packElements(elements: Iterable<ArrayLike<number>>, equationCount: number): PackedLists {
  const packer = new ListPacker();
  for (const equations of elements) {
    for (let i = 0; i < equations.length; i++) {
      if (equations[i] >= equationCount) throw new RangeError(`There is no equation ${equations[i]}`);
      if (equations[i] >= 0) packer.push(equations[i]);
    }
    packer.endList();
  }
  return packer.packed();
}

/** For each item, the lists that hold it, in order. */
function transpose(lists: PackedLists, itemCount: number): PackedLists {
  const starts = new Int32Array(itemCount + 1);
  for (let k = 0; k < lists.items.length; k++) starts[lists.items[k] + 1]++;
  for (let item = 0; item < itemCount; item++) starts[item + 1] += starts[item];
  const next = starts.slice();
  const items = new Int32Array(lists.items.length);
  for (let list = 0; list + 1 < lists.starts.length; list++) {
    for (let k = lists.starts[list]; k < lists.starts[list + 1]; k++) items[next[lists.items[k]]++] = list;
  }
  return { starts, items };
}

function equalsPrevious({ starts, items }: PackedLists, list: number): boolean {
  const length = starts[list + 1] - starts[list];
  if (length === 0 || length !== starts[list] - starts[list - 1]) return false;
  for (let k = starts[list]; k < starts[list + 1]; k++) if (items[k] !== items[k - length]) return false;
  return true;
}

export function equationGraph(equationCount: number, elements: Iterable<ArrayLike<number>>): EquationGraph {
  const equationsOf = packElements(elements, equationCount);
  const elementsOf = transpose(equationsOf, equationCount);

  const vertexOf = new Int32Array(equationCount);
  const firsts: number[] = [];
  for (let equation = 0; equation < equationCount; equation++) {
    if (equation === 0 || !equalsPrevious(elementsOf, equation)) firsts.push(equation);
    vertexOf[equation] = firsts.length - 1;
  }

  const packer = new ListPacker();
  const seenFrom = new Int32Array(firsts.length).fill(-1);
  for (let vertex = 0; vertex < firsts.length; vertex++) {
    seenFrom[vertex] = vertex;
    for (let k = elementsOf.starts[firsts[vertex]]; k < elementsOf.starts[firsts[vertex] + 1]; k++) {
      const element = elementsOf.items[k];
      for (let m = equationsOf.starts[element]; m < equationsOf.starts[element + 1]; m++) {
        const other = vertexOf[equationsOf.items[m]];
        if (seenFrom[other] !== vertex) packer.push(other);
        seenFrom[other] = vertex;
      }
    }
    packer.endList();
  }
  firsts.push(equationCount);
  return { firstEquation: Int32Array.from(firsts), neighbours: packer.packed() };
}
