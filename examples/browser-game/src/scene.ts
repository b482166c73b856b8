import type { Outcome, Run } from './rules';

const TURN = 2 * Math.PI;
const GATES_PER_LAP = 16;
const GATES_IN_SIGHT = 10;
const [GOLD, RED, MINT] = ['#ffd75e', '#ff5d7a', '#6ff5d0'];

interface Spark {
  x: number;
  y: number;
  life: number;
  readonly dx: number;
  readonly dy: number;
  readonly color: string;
}

/** Draws a run. The planet is at 0,0 and the nearer edge of the canvas is at 100. */
export class Scene {
  private readonly pen: CanvasRenderingContext2D;
  private readonly calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  private sparks: Spark[] = [];
  private trail: [x: number, y: number][] = [];
  private lane = 1;
  private shake = 0;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  }

  /** Moves the effects one tick on. */
  step(run: Run, outcome?: Outcome): void {
    this.lane += (run.lane - this.lane) * 0.4;
    this.shake = outcome === 'mine' && !this.calm ? 4 : this.shake * 0.88;
    const [x, y] = place(run.position, this.lane);
    this.trail = [...this.trail.slice(-26), [x, y]];
    this.sparks = this.sparks.filter((spark) => (spark.life -= 0.03) > 0);
    for (const spark of this.sparks) [spark.x, spark.y] = [spark.x + spark.dx, spark.y + spark.dy];
    const [count, color] = outcome === 'mine' ? [40, RED] : [outcome === 'star' ? 12 : 0, GOLD];
    for (let made = 0; made < count; made++)
      this.sparks.push({ x, y, dx: jitter(1.4), dy: jitter(1.4), life: 1, color });
  }

  draw(run: Run): void {
    const { canvas, pen } = this;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    const unit = Math.min(canvas.width, canvas.height) / 200;
    pen.setTransform(unit, 0, 0, unit, canvas.width / 2, canvas.height / 2);
    pen.translate(jitter(this.shake), jitter(this.shake));

    for (let dust = 1; dust < 260; dust++)
      this.disc(Math.sin(dust ** 2) * 230, Math.cos(dust ** 3) * 190, 0.4, '#fff', (dust % 7) / 9);
    this.drawPlanet();
    this.drawGates(run);
    this.trail.forEach(([x, y], age) => this.disc(x, y, age / 9, MINT, age / 70));
    for (const { x, y, life, color } of this.sparks) this.disc(x, y, life * 1.4, color, life);
    if (run.shields === 0) return;
    const ship = place(run.position, this.lane);
    this.disc(...ship, 6, MINT, 0.25);
    this.disc(...ship, 3.6, '#fff');
  }

  private drawPlanet(): void {
    const { pen } = this;
    const light = pen.createRadialGradient(-14, -16, 2, 0, 0, 42);
    light.addColorStop(0, '#9b7bff');
    light.addColorStop(1, '#35208f');
    for (const halo of [47, 42]) this.disc(0, 0, halo, '#7c5cff', 0.1);
    this.disc(0, 0, 37, light);
    pen.globalAlpha = 0.25;
    pen.strokeStyle = '#b9a8ff';
    pen.lineWidth = 0.6;
    for (const lane of [0, 1]) {
      pen.beginPath();
      pen.arc(0, 0, radiusOf(lane), 0, TURN);
      pen.stroke();
    }
  }

  private drawGates({ gates, position, tick }: Run): void {
    gates.forEach(({ star, mined }, index) => {
      const ahead = index - position;
      if (ahead < 0 || ahead > GATES_IN_SIGHT) return;
      const size = Math.min(1, GATES_IN_SIGHT - ahead);
      this.burst(place(index, star), 5, 5.4 * size, 2.6 * size, tick / 50, GOLD);
      if (mined) this.burst(place(index, 1 - star), 10, 6.4 * size, 4.2 * size, -tick / 25, RED);
    });
  }

  private disc(x: number, y: number, r: number, fill: string | CanvasGradient, alpha = 1): void {
    const { pen } = this;
    pen.globalAlpha = alpha;
    pen.fillStyle = fill;
    pen.beginPath();
    pen.arc(x, y, r, 0, TURN);
    pen.fill();
  }

  private burst(
    [x, y]: [number, number],
    points: number,
    outer: number,
    inner: number,
    spin: number,
    color: string,
  ): void {
    const { pen } = this;
    this.disc(x, y, outer * 1.35, color, 0.12);
    pen.globalAlpha = 1;
    pen.beginPath();
    for (let corner = 0; corner < 2 * points; corner++) {
      const [angle, reach] = [spin + (corner * Math.PI) / points, corner % 2 ? inner : outer];
      pen.lineTo(x + Math.cos(angle) * reach, y + Math.sin(angle) * reach);
    }
    pen.fill();
  }
}

function radiusOf(lane: number): number {
  return 59 + 23 * lane;
}

function place(position: number, lane: number): [number, number] {
  const angle = (position / GATES_PER_LAP - 0.25) * TURN;
  return [Math.cos(angle) * radiusOf(lane), Math.sin(angle) * radiusOf(lane)];
}

function jitter(size: number): number {
  return (Math.random() - 0.5) * size;
}
