export { type EntryMethods, LabEntry, type LabEntryOptions } from '../lab-entry.js';
