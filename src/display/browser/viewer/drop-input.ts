import type { FromViewer } from '../protocol.js';

/** Reports files that are dragged over the program's windows. */
export class DropInput {
  /** The program's last answer. The browser asks again and again, so a late one is soon made good. */
  isAccepted = false;

  constructor(
    private readonly desktop: HTMLElement,
    private readonly send: (message: FromViewer) => void,
    private readonly handOver: (file: File) => Promise<string>,
  ) {
    for (const type of ['dragenter', 'dragover'] as const)
      desktop.addEventListener(type, (event) => this.#over(event));
    desktop.addEventListener('dragleave', ({ relatedTarget }) => {
      if (!desktop.contains(relatedTarget as Node | null)) send({ type: 'dragLeave' });
    });
    desktop.addEventListener('drop', (event) => void this.#drop(event));
  }

  #placeOf({ clientX, clientY }: DragEvent): { x: number; y: number } {
    const corner = this.desktop.getBoundingClientRect();
    return { x: Math.floor(clientX - corner.left), y: Math.floor(clientY - corner.top) };
  }

  #over(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.send({ type: 'dragOver', ...this.#placeOf(event) });
    event.dataTransfer.dropEffect = this.isAccepted ? 'copy' : 'none';
  }

  async #drop(event: DragEvent): Promise<void> {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (!files.length) return;
    event.preventDefault();
    const place = this.#placeOf(event);
    const names: string[] = [];
    try {
      for (const file of files) names.push(await this.handOver(file));
      this.send({ type: 'drop', ...place, files: names });
    } catch {
      this.send({ type: 'dragLeave' });
    }
  }
}
