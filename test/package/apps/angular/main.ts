import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'globe-elements';
import { firstRoutes, route } from './routes';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @if (shown()) {
      <scene-view
        class="globe"
        center="0 0"
        [distance]="15e6"
        time="2026-01-15T00:00Z"
        paused
        basemap="none"
        sky="none"
        globe-color="#000"
        (scene-pick)="picked.set($event.detail.graphic?.id)"
      >
        <satellite-layer src="satellites.tle" color="#f00" [size]="10" />
        <graphics-overlay [data]="routes()" color="#0f0" [width]="6" />
        @for (route of routes(); track route.id) {
          <graphic-point [position]="[route.points[0][0], 40]" color="#00f" [size]="12" />
        }
      </scene-view>
    }
    <button id="change" (click)="change()">Change</button>
    <button id="toggle" (click)="shown.set(!shown())">Toggle</button>
    <output>{{ picked() }}</output>
  `,
})
export class App {
  routes = signal(firstRoutes());
  shown = signal(true);
  picked = signal<unknown>('');

  change() {
    this.routes.update((routes) => [...routes.slice(1), route('east', 30)]);
  }
}

bootstrapApplication(App);
