// The two libraries arrive as globals, by script tags. ECharts brings its own types; this version of bpmn-js has none.
import 'echarts';

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface ViewerServices {
  canvas: {
    addMarker(elementId: string, className: string): void;
    resized(): void;
    scroll(delta: { dx: number; dy: number }): void;
    viewbox(box: Box | false): Box & { inner: Box };
    zoom(scale?: number, centre?: { x: number; y: number }): number;
  };
  elementRegistry: { get(elementId: string): Box | undefined };
  overlays: {
    add(elementId: string, type: string, overlay: { html: HTMLElement; position: object; scale: object }): void;
    remove(filter: { type: string }): void;
  };
}

declare global {
  class BpmnJS {
    constructor(options: { container: HTMLElement; bpmnRenderer: object; canvas: object; zoomScroll: object });
    importXML(xml: string): Promise<unknown>;
    get<Name extends keyof ViewerServices>(name: Name): ViewerServices[Name];
    destroy(): void;
  }
}
