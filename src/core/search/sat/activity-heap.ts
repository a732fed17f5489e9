/** A solver's variables, most active first. */
export class ActivityHeap {
  private readonly activity = [0];
  private readonly places = [-1];
  private readonly heap: number[] = [];
  private increment = 1;

  add(activity: number): void {
    this.activity.push(activity * this.increment);
    this.places.push(-1);
    this.restore(this.places.length - 1);
  }

  restore(v: number): void {
    if (this.places[v] < 0) this.raise(v, this.heap.length);
  }

  bump(v: number): void {
    this.activity[v] += this.increment;
    if (this.places[v] >= 0) this.raise(v, this.places[v]);
  }

  decay(): void {
    this.increment /= 0.95;
    if (this.increment < 1e100) return;
    this.increment *= 1e-100;
    for (let v = 0; v < this.activity.length; v++) this.activity[v] *= 1e-100;
  }

  pop(): number {
    const { heap, activity } = this;
    const top = heap[0];
    const last = heap.pop()!;
    this.places[top] = -1;
    if (top === last) return top;
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= activity[last]) break;
      this.put(heap[child], place);
      place = child;
    }
    this.put(last, place);
    return top;
  }

  private raise(v: number, from: number): void {
    let place = from;
    for (
      ;
      place > 0 && this.activity[this.heap[(place - 1) >> 1]] < this.activity[v];
      place = (place - 1) >> 1
    )
      this.put(this.heap[(place - 1) >> 1], place);
    this.put(v, place);
  }

  private put(v: number, place: number): void {
    this.heap[place] = v;
    this.places[v] = place;
  }
}
