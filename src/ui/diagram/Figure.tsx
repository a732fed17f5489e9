import { Download, Maximize2, Minimize2, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import {
  Button,
  Dialog,
  Menu,
  MenuItem,
  MenuTrigger,
  Modal,
  ModalOverlay,
  Popover,
} from 'react-aria-components';
import type { Box } from '../../core/formats/print/geometry.ts';
import { download } from '../common/download.ts';
import { hover } from '../common/store.ts';
import { ARROWS } from './arrow-keys.ts';
import { pngOf, svgOf } from './files.ts';
import { FONT_FAMILY, TERM_SIZE } from './measure.ts';
import { useIsTiny } from './use-is-tiny.ts';
import { useZoom } from './use-zoom.ts';
import './diagram.css';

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
  /** Above the picture, also when it fills the window. */
  readonly controls?: ReactNode;
  /** Controls and words under the picture, which stay with it when it fills the window. */
  readonly caption?: ReactNode;
  /** Beside the picture where there is room, and otherwise under the caption. */
  readonly aside?: ReactNode;
  /** Holds the picture at this height, in the drawing's units, so that controls under it stay put as it changes. */
  readonly height?: number;
  readonly tikz?: () => Promise<string>;
}

const MARGIN = 10;
const ZOOM_STEP = 1.4;
const PAN_STEP = 30;

/** The frame of every picture: it fits its panel, zooms, fills the window on request, and can be downloaded. */
export function Figure(props: FigureProps): ReactNode {
  const [isEnlarged, setEnlarged] = useState(false);
  return (
    <>
      {!isEnlarged && props.controls}
      <Frame {...props} isEnlarged={false} toggle={() => setEnlarged(true)} />
      {/* Inside a dialog, a bare Modal would be open whenever the dialog is. */}
      <ModalOverlay isOpen={isEnlarged} onOpenChange={setEnlarged}>
        <Modal className="figure-window">
          <Dialog aria-label={props.name}>
            {props.controls}
            <Frame {...props} isEnlarged toggle={() => setEnlarged(false)} />
          </Dialog>
        </Modal>
      </ModalOverlay>
    </>
  );
}

interface FrameProps extends FigureProps {
  readonly isEnlarged: boolean;
  readonly toggle: () => void;
}

function Frame(props: FrameProps): ReactNode {
  const { name, description, box, children, caption, aside, tikz, isEnlarged, toggle } = props;
  const svg = useRef<SVGSVGElement>(null);
  const zoom = useZoom(svg, isEnlarged);
  const [failure, setFailure] = useState<string>();
  const [width, height] = [box.width + 2 * MARGIN, box.height + 2 * MARGIN];
  const isTiny = useIsTiny(svg, width, height) && !isEnlarged;
  const part = props.crop ?? box;
  const crop = {
    x: part.x - MARGIN,
    y: part.y - MARGIN,
    width: part.width + 2 * MARGIN,
    height: part.height + 2 * MARGIN,
  };
  const held = props.height ?? height;
  const measures = { '--width': width / TERM_SIZE, '--height': held / TERM_SIZE } as CSSProperties;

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

  return (
    <figure className="figure" aria-label={name} style={measures}>
      <div className="figure-bar" role="toolbar" aria-label={`View of ${name}`} onKeyDown={onKeyDown}>
        <span className="figure-name heading">{name}</span>
        {zoom.isZoomed && <Tool name="Fit" icon={<Scan />} onPress={() => zoom.reset()} />}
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
        <Tool
          name={isEnlarged ? 'Shrink' : 'Enlarge'}
          icon={isEnlarged ? <Minimize2 /> : <Maximize2 />}
          isSpelledOut={isTiny}
          onPress={toggle}
        />
      </div>
      {failure && (
        <p className="failure" role="alert">
          {failure}
        </p>
      )}
      <div className="figure-body">
        <div className="figure-picture" data-held={props.height !== undefined || undefined}>
          <svg
            ref={svg}
            role="graphics-document document"
            aria-label={description ?? name}
            viewBox={`${box.x - MARGIN} ${box.y - MARGIN} ${width} ${height}`}
            fontFamily={FONT_FAMILY}
            style={{ '--own-height': height / TERM_SIZE } as CSSProperties}
            onKeyDown={onKeyDown}
            // A shape that goes while it is pointed at hears of no leaving.
            onPointerLeave={() => hover([])}
          >
            <g>{children}</g>
          </svg>
        </div>
        {caption && <div className="figure-caption">{caption}</div>}
        {aside && (
          // In the full window it scrolls, so the keyboard must reach it.
          <div className="figure-aside" tabIndex={isEnlarged ? 0 : undefined}>
            {aside}
          </div>
        )}
      </div>
    </figure>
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
