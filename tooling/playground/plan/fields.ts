import { part } from "../shared/dom.ts";
import { recall, remember } from "../shared/storage.ts";

export const fieldText = (id: string): string => part<HTMLInputElement>(id).value.trim();

export function setField(id: string, value: string): void {
  part<HTMLInputElement>(id).value = value;
  remember(id, value);
}

/** Fills fields as the last visit left them, keeps their changes, and tells of each. */
export function keepFields(ids: readonly string[], onChange: () => void): void {
  for (const id of ids) {
    const field = part<HTMLInputElement>(id);
    field.value = recall(id) ?? field.value;
    field.addEventListener("input", () => {
      remember(id, field.value);
      onChange();
    });
  }
}
