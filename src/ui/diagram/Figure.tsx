import { Download, Maximize2, Minimize2, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, type ReactNode, use, useRef, useState } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import type { Point } from '../../core/formats/print/drawing.ts';
import type { Box } from '../../core/formats/print/geometry.ts';
import type { ItemView } from '../../worker/features/board/item-view.ts';
import { Segmented } from '../common/controls.tsx';
import { download } from '../common/download.ts';
import { OffStage } from '../common/frames.ts';
import { StageContext, toggleStage } from '../common/stage.ts';
import { hover } from '../common/store.ts';
import { changeView, useViewState } from '../common/view-state.ts';
import { ARROWS } from './arrow-keys.ts';
import './diagram.css';
import { pngOf, svgOf } from './files.ts';
import { Legend } from './Legend.tsx';
import { FONT_FAMILY, NOTE_SIZE, TERM_SIZE } from './measure.ts';
import { usePanning } from './use-panning.ts';
import { useStagedFigure } from './use-staged-figure.ts';
import { useZoom } from './use-zoom.ts';

export interface FigureProps {
  /** The heading, the accessible name, and the name of a download. */
  readonly name: string;
  /** What the picture shows, for those who cannot see it. */
  readonly description?: string;
  /** What the children cover. A margin is added. */
  readonly box: Box;
  /** What a file shows, where the box holds empty paper too. */
  readonly crop?: Box;
  readonly children: ReactNode;
  /** The size of its smallest letters, in the drawing's units. */
  readonly smallest?: number;
  /** A place to keep in sight, if the picture is larger than its frame. */
  readonly follow?: Point;
  /** What its numbers stand for. On the stage this takes the place of the board. */
  readonly legend?: readonly ItemView[];
  /** The item of the legend that is in focus. */
  readonly marked?: number;
  /** Beside the name. */
  readonly tools?: ReactNode;
  /** Above the picture. */
  readonly controls?: ReactNode;
  /** Controls and words under the picture, which go to the stage with it. */
  readonly caption?: ReactNode;
  /** Under the legend on the stage, and otherwise under the caption. */
  readonly aside?: ReactNode;
  /** Holds the picture at this height, in the drawing's units, so that controls under it stay put as it changes. */
  readonly height?: number;
  readonly tikz?: () => Promise<string>;
}

const MARGIN = 10;
const ZOOM_STEP = 1.4;
const PAN_STEP = 30;

/** The frame of every picture: it fits its panel or pans, zooms, takes the stage on request, and can be downloaded. */
export function Figure(props: FigureProps): ReactNode {
  const { name, description, box, children, caption, aside, legend, tikz, smallest = NOTE_SIZE } = props;
  const svg = useRef<SVGSVGElement>(null);
  const stage = use(StageContext);
  const { isMain, names } = useStagedFigure(svg, name, stage === 'on');
  const zoom = useZoom(svg);
  const [failure, setFailure] = useState<string>();
  const [isWhole, setWhole] = useState(false);
  const [width, height] = [box.width + 2 * MARGIN, box.height + 2 * MARGIN];
  const pans = usePanning(svg, props.follow, `${isMain} ${width}`);
  const part = props.crop ?? box;
  const crop = {
    x: part.x - MARGIN,
    y: part.y - MARGIN,
    width: part.width + 2 * MARGIN,
    height: part.height + 2 * MARGIN,
  };
  const held = props.height ?? height;
  const measures = {
    '--width': width / TERM_SIZE,
    '--height': held / TERM_SIZE,
    '--own-height': height / TERM_SIZE,
    '--smallest': smallest / TERM_SIZE,
  } as CSSProperties;

  function save(extension: string, content: Promise<Blob>): void {
    setFailure(undefined);
    content.then(
      (blob) => download(`${name}.${extension}`, blob, blob.type),
      (error: Error) => setFailure(`The picture could not be saved: ${error.message}`),
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const pan = zoom.isZoomed ? ARROWS.get(event.key) : undefined;
    if (pan) zoom.panBy(-pan[0] * PAN_STEP, -pan[1] * PAN_STEP);
    else if (event.key === '+' || event.key === '=') zoom.scaleBy(ZOOM_STEP);
    else if (event.key === '-') zoom.scaleBy(1 / ZOOM_STEP);
    else if (event.key === '0') zoom.reset();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const picture = (
    <div
      className="figure-picture"
      data-held={props.height !== undefined || undefined}
      data-whole={isWhole || undefined}
      data-pans={pans || undefined}
      tabIndex={pans ? 0 : undefined}
    >
      <svg
        ref={svg}
        role="graphics-document document"
        aria-label={description ?? name}
        viewBox={`${box.x - MARGIN} ${box.y - MARGIN} ${width} ${height}`}
        fontFamily={FONT_FAMILY}
        onKeyDown={onKeyDown}
        // A shape that goes while it is pointed at hears of no leaving.
        onPointerLeave={() => hover([])}
      >
        <g>{children}</g>
      </svg>
    </div>
  );
  const bar = (
    <div
      className="figure-bar"
      role="toolbar"
      aria-label={`View of ${name}`}
      onKeyDown={onKeyDown}
      data-controls
    >
      <div className="figure-name">
        {isMain && names.length > 1 ? (
          <Segmented
            label="Picture"
            value={name}
            choices={names.map((value) => ({ value, label: value }))}
            onChange={(figure) => changeView({ figure })}
          />
        ) : (
          <span className="heading">{name}</span>
        )}
        {props.tools}
      </div>
      {(pans || isWhole || zoom.isZoomed) && (
        <Tool
          name={isWhole && !zoom.isZoomed ? 'Readable' : 'Fit'}
          icon={<Scan />}
          isSpelledOut
          onPress={() => (zoom.isZoomed ? zoom.reset() : setWhole(!isWhole))}
        />
      )}
      <Tool name="Zoom out" icon={<ZoomOut />} onPress={() => zoom.scaleBy(1 / ZOOM_STEP)} />
      <Tool name="Zoom in" icon={<ZoomIn />} onPress={() => zoom.scaleBy(ZOOM_STEP)} />
      <MenuTrigger>
        <Tool name="Download" icon={<Download />} />
        <Popover className="popover" placement="bottom end">
          <Menu className="menu">
            <MenuItem onAction={() => save('svg', svgOf(svg.current!, crop, name))}>SVG</MenuItem>
            <MenuItem onAction={() => save('png', pngOf(svg.current!, crop))}>PNG</MenuItem>
            {tikz && (
              <MenuItem
                onAction={() =>
                  save(
                    'tex',
                    tikz().then((code) => new Blob([code], { type: 'application/x-tex' })),
                  )
                }
              >
                TikZ
              </MenuItem>
            )}
          </Menu>
        </Popover>
      </MenuTrigger>
      {stage && (
        <Tool
          name={isMain ? 'Shrink' : 'Enlarge'}
          icon={isMain ? <Minimize2 /> : <Maximize2 />}
          onPress={() => {
            useViewState.setState({ figure: name });
            toggleStage();
          }}
        />
      )}
    </div>
  );
  return (
    <OffStage value={stage === 'on' && !isMain}>
      {props.controls}
      <figure
        className="figure"
        aria-label={name}
        style={measures}
        data-main={isMain || undefined}
        data-legend={legend && ''}
      >
        {picture}
        {bar}
        <div className="figure-caption">
          {failure && (
            <p className="failure" role="alert">
              {failure}
            </p>
          )}
          {caption}
        </div>
        {(aside || (isMain && legend && legend.length > 0)) && (
          // On the stage it scrolls, so the keyboard must reach it.
          <div className="figure-aside" tabIndex={isMain ? 0 : undefined}>
            {isMain && legend && <Legend items={legend} marked={props.marked} />}
            {aside}
          </div>
        )}
      </figure>
    </OffStage>
  );
}

interface ToolProps {
  readonly name: string;
  readonly icon: ReactNode;
  readonly isSpelledOut?: boolean;
  readonly onPress?: () => void;
}

function Tool({ name, icon, isSpelledOut, onPress }: ToolProps): ReactNode {
  return (
    <Button className={`button small ${isSpelledOut ? '' : 'icon'}`} aria-label={name} onPress={onPress}>
      <span title={name} data-repeats={name.startsWith('Zoom') || undefined}>
        {icon}
      </span>
      {isSpelledOut && name}
    </Button>
  );
}
