/** Chart.js, with the parts that `<strato-chart>` uses. */
import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  DoughnutController,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
  type ChartConfiguration,
} from 'chart.js';

Chart.register(
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  DoughnutController,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);

export type ChartType = 'bar' | 'line' | 'area' | 'doughnut';

export interface Plot {
  type: ChartType;
  points: {
    label: string;
    tick: string;
    value: number | null;
    text: string;
    color: string;
    isLink: boolean;
  }[];
  isHorizontal: boolean;
  isCount: boolean;
  isRtl: boolean;
  colors: Record<'line' | 'fill' | 'text' | 'muted' | 'border' | 'surface', string>;
  fontFamily: string;
  formatTick(value: number): string;
  open(index: number): void;
}

const LONGEST_TICK = 22;

function configure({
  type,
  points,
  colors,
  isHorizontal,
  isRtl,
  fontFamily,
  ...plot
}: Plot): ChartConfiguration {
  const font = { family: fontFamily, size: 12 };
  const isLine = type === 'line' || type === 'area';
  const fills = points.map(({ color }) => color);
  const ticks = { color: colors.muted, font, maxRotation: 0, padding: 6 };
  const groups = {
    reverse: isRtl && !isHorizontal,
    position: isHorizontal ? (isRtl ? 'right' : 'left') : 'bottom',
    grid: { display: false },
    border: { color: colors.border },
    ticks: { ...ticks, autoSkip: !isHorizontal, autoSkipPadding: 16 },
  };
  const values = {
    reverse: isRtl && isHorizontal,
    position: isHorizontal ? 'bottom' : isRtl ? 'right' : 'left',
    beginAtZero: true,
    grid: { color: colors.border, drawTicks: false },
    border: { display: false },
    ticks: { ...ticks, maxTicksLimit: 6, precision: plot.isCount ? 0 : undefined, callback: plot.formatTick },
  };
  const look = isLine
    ? {
        borderColor: colors.line,
        borderWidth: 2,
        backgroundColor: colors.fill,
        hoverBackgroundColor: colors.line,
        hoverBorderColor: colors.line,
        fill: type === 'area',
        pointRadius: points.length > 1 ? 0 : 3,
        pointHoverRadius: 4,
        cubicInterpolationMode: 'monotone',
      }
    : {
        backgroundColor: fills,
        hoverBackgroundColor: fills,
        borderColor: colors.surface,
        hoverBorderColor: colors.surface,
        borderWidth: type === 'bar' ? 0 : 2,
        borderRadius: 3,
        maxBarThickness: 44,
        hoverOffset: 4,
      };
  return {
    type: isLine ? 'line' : type,
    data: {
      labels: points.map(({ tick }) =>
        tick.length > LONGEST_TICK ? `${tick.slice(0, LONGEST_TICK - 1)}…` : tick,
      ),
      datasets: [{ data: points.map(({ value }) => value), ...look }],
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      indexAxis: isHorizontal ? 'y' : 'x',
      ...(type === 'doughnut'
        ? { cutout: '68%', layout: { padding: 4 } }
        : {
            interaction: { mode: 'index', intersect: false, axis: isHorizontal ? 'y' : 'x' },
            scales: isHorizontal ? { x: values, y: groups } : { x: groups, y: values },
          }),
      onClick: (_, [hit]) => hit && plot.open(hit.index),
      onHover: (_, [hit], { canvas }) =>
        void (canvas.style.cursor = hit && points[hit.index]!.isLink ? 'pointer' : ''),
      plugins: {
        tooltip: {
          rtl: isRtl,
          displayColors: false,
          padding: 8,
          backgroundColor: colors.text,
          titleColor: colors.surface,
          bodyColor: colors.surface,
          titleFont: { ...font, weight: 'normal' },
          bodyFont: { ...font, weight: 'bold' },
          callbacks: {
            title: ([item]) => points[item!.dataIndex]!.label,
            label: ({ dataIndex }) => points[dataIndex]!.text,
          },
        },
      },
    },
  } as ChartConfiguration;
}

/** Draws on the canvas, and follows its parent's size until the returned function is called. */
export function drawChart(canvas: HTMLCanvasElement, plot: Plot): () => void {
  const chart = new Chart(canvas, configure(plot));
  return () => chart.destroy();
}
