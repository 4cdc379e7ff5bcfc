// TypeDoc's entry to the tools that make the API reference. They read the built library, so build first.
import { writeLivePage } from './live-page.js';
import { OTHER_NAMES, TOPICS } from './widget-index.js';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Application, Converter, IndexEvent, ReflectionFlag, ReflectionKind } from 'typedoc';
import { isWidgetClass } from './library.js';
import { arrangeMembers } from './members.js';
import { pictureOfSample, sampleNames } from './samples.js';
import { pictureFile, ReferenceTheme } from './theme.js';

async function drawPictures({ outputDirectory }) {
  for (const name of sampleNames) {
    const file = join(outputDirectory, pictureFile(name));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, await pictureOfSample(name));
  }
}

/** Bases that are not exported, and the type parameter for subclasses, mean nothing to one who looks a widget up. */
function hideInternals({ project }) {
  for (const each of Object.values(project.reflections)) {
    for (const link of ['inheritedFrom', 'overwrites']) delete each[link];
    each.flags.setFlag(ReflectionFlag.Inherited, false);
    if (each.kindOf(ReflectionKind.Class) && isWidgetClass(each.name)) delete each.typeParameters;
    if (each.name === 'Widget') delete each.typeHierarchy;
  }
}

/** A match of one of these counts for more than one of a member's name. */
const OTHER_NAME_WEIGHT = 5000;

function addOtherNames({ searchResults, searchFields, searchFieldWeights }) {
  searchFieldWeights.otherNames = OTHER_NAME_WEIGHT;
  searchResults.forEach((each, at) => {
    const words = each.kindOf(ReflectionKind.Class)
      ? [OTHER_NAMES[each.name] ?? [], TOPICS[each.name] ?? []]
      : [];
    searchFields[at].otherNames = words.flat().join(' ');
  });
}

export function load(app) {
  arrangeMembers(app);
  app.converter.on(Converter.EVENT_END, hideInternals);
  app.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    for (const { name } of project.getReflectionsByKind(ReflectionKind.Class))
      if (isWidgetClass(name) && !sampleNames.includes(name))
        app.logger.warn(`docs/samples has no ${name}.ts`);
  });
  app.renderer.defineTheme('reference', ReferenceTheme);
  app.renderer.on(IndexEvent.PREPARE_INDEX, addOtherNames);
  app.renderer.postRenderAsyncJobs.push(drawPictures, async ({ outputDirectory }) =>
    writeLivePage(outputDirectory),
  );
}
