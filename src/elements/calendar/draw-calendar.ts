/** FullCalendar, with our class names in place of a theme. It is told that all times are UTC: see `spans.ts`. */
import { Calendar, type CalendarOptions, type EventInput } from 'fullcalendar';
import dayGrid from 'fullcalendar/daygrid';
import interaction from 'fullcalendar/interaction';
import list from 'fullcalendar/list';
import timeGrid from 'fullcalendar/timegrid';
import { gridStyles } from './grid.styles.js';
import type { CalendarView } from './period.js';
import { skeletonStyles } from './skeleton.styles.js';
import type { Span } from './spans.js';

export interface Entry extends Span {
  id: string;
  classes: string;
  canMove: boolean;
  canResize: boolean;
}

export interface Picture {
  view: CalendarView;
  day: string;
  isAllDay: boolean;
  entries: readonly Entry[];
  canCreate: boolean;
  locale: string;
  firstDay: number;
  emptyText: string;
}

export interface Handlers {
  /** The wall-clock time now. */
  now(): number;
  /** The node that stands for an entry, given the text for its time. */
  content(id: string, time: string): Node;
  moreText(count: number): string;
  move(id: string, by: number): void;
  resize(id: string, end: number): void;
  select(span: Required<Span>, isWholeDays: boolean): void;
  openDay(day: string): void;
}

const when = (isOn: unknown, name: string) => (isOn ? name : '');

const dayClass = (day: { isToday: boolean; isOther: boolean }) =>
  `cell ${when(day.isToday, 'today')} ${when(day.isOther, 'other')}`;

const CLASSES: CalendarOptions = {
  dayHeaderRowClass: 'cell',
  dayHeaderClass: (day) => `cell head ${when(day.isToday, 'today')}`,
  dayHeaderInnerClass: 'head-text',
  dayHeaderAlign: 'center',
  dayHeaderDividerClass: 'rule',
  dayRowClass: 'cell',
  dayCellClass: dayClass,
  dayCellTopClass: 'day-top',
  dayCellTopInnerClass: 'day-number',
  dayCellInnerClass: 'day-body',
  dayLaneClass: dayClass,
  dayLaneInnerClass: 'lane',
  slotLaneClass: (slot) => `cell ${when(slot.isMinor, 'minor')}`,
  slotHeaderClass: 'hour',
  slotHeaderInnerClass: 'hour-text',
  slotHeaderDividerClass: 'side-rule',
  nowIndicatorLineClass: 'now',
  highlightClass: 'highlight',
  eventClass: (event) => `event ${when(event.isMirror, 'mirror')} ${when(event.isSelected, 'held')}`,
  eventInnerClass: 'event-inner',
  rowEventClass: 'bar',
  rowEventAfterClass: (event) => when(event.isEndResizable, 'grip'),
  columnEventClass: 'block',
  columnEventAfterClass: (event) => when(event.isEndResizable, 'grip'),
  listItemEventClass: 'line',
  moreLinkClass: 'more',
  columnMoreLinkClass: 'stacked',
  listDayHeaderClass: 'agenda-day',
  noEventsClass: 'nothing',
};

const viewName = ({ view, isAllDay }: Picture) =>
  ({
    month: 'dayGridMonth',
    agenda: 'listMonth',
    week: isAllDay ? 'dayGridWeek' : 'timeGridWeek',
    day: isAllDay ? 'dayGridDay' : 'timeGridDay',
  })[view];

const eventOf = ({ id, start, end, classes, canMove, canResize }: Entry, allDay: boolean): EventInput => ({
  ...{ id, allDay, start: new Date(start), end: end === undefined ? undefined : new Date(end) },
  ...{ className: classes, startEditable: canMove, durationEditable: canResize },
});

export class Grid {
  readonly #calendar: Calendar;
  #drawn?: { frame: string; entries: string };

  constructor(
    readonly element: HTMLElement,
    on: Handlers,
    first: Picture,
  ) {
    const root = element.getRootNode() as ShadowRoot;
    const sheets = [skeletonStyles, gridStyles].map(({ styleSheet }) => styleSheet!);
    root.adoptedStyleSheets = [...new Set([...root.adoptedStyleSheets, ...sheets])];
    this.#calendar = new Calendar(element, {
      ...CLASSES,
      plugins: [dayGrid, timeGrid, list, interaction],
      initialView: viewName(first),
      initialDate: first.day,
      timeZone: 'UTC',
      now: () => new Date(on.now()),
      headerToolbar: false,
      fixedWeekCount: false,
      allDaySlot: false,
      nowIndicator: true,
      scrollTime: '07:30',
      slotMinHeight: 24,
      snapDuration: '00:15',
      defaultTimedEventDuration: '00:30',
      eventDisplay: 'block',
      eventOrder: 'start,-duration',
      slotEventOverlap: false,
      longPressDelay: 400,
      dragRevertDuration: 0,
      views: { dayGridMonth: { dayMaxEvents: 4 }, timeGridWeek: { eventMaxStack: 3 } },
      eventContent: ({ event, timeText }) => ({
        domNodes: [on.content(event.id, event.allDay ? '' : timeText)],
      }),
      moreLinkContent: ({ num }) => on.moreText(num),
      moreLinkHint: (count) => on.moreText(count),
      moreLinkClick: ({ date }) => (
        on.openDay(date.toJSON().slice(0, 10)),
        viewName({ ...this.#picture, view: 'day' })
      ),
      // The record is the one truth: the entry goes back, and is drawn anew from the pending write.
      eventDrop: ({ event, oldEvent, revert }) => {
        const by = +event.start! - +oldEvent.start!;
        revert();
        on.move(event.id, by);
      },
      eventResize: ({ event, revert }) => {
        const end = +event.end!;
        revert();
        on.resize(event.id, end);
      },
      select: ({ start, end, allDay }) => {
        this.#calendar.unselect();
        on.select({ start: +start, end: +end }, allDay);
      },
    });
    this.#picture = first;
    this.draw(first);
    this.#calendar.render();
  }

  #picture: Picture;

  draw(picture: Picture): void {
    const calendar = this.#calendar;
    const { entries, ...rest } = (this.#picture = picture);
    const direction = this.element.matches(':dir(rtl)') ? 'rtl' : 'ltr';
    const now = {
      frame: JSON.stringify([rest, direction]),
      entries: JSON.stringify([entries, rest.isAllDay]),
    };
    calendar.batchRendering(() => {
      if (now.frame !== this.#drawn?.frame) {
        const name = viewName(picture);
        calendar.setOption('locale', String(new Intl.Locale(picture.locale, { calendar: 'gregory' })));
        calendar.setOption('direction', direction);
        calendar.setOption('firstDay', picture.firstDay);
        calendar.setOption('selectable', picture.canCreate);
        calendar.setOption('noEventsContent', picture.emptyText);
        calendar.setOption('height', name.startsWith('time') ? 640 : 'auto');
        calendar.changeView(name, picture.day);
      }
      if (now.entries !== this.#drawn?.entries)
        calendar.setOption(
          'events',
          entries.map((entry) => eventOf(entry, picture.isAllDay)),
        );
    });
    this.#drawn = now;
  }

  destroy(): void {
    this.#calendar.destroy();
  }
}
