import { Directive, ElementRef, inject } from '@angular/core';
import { NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms';
import type { StratoInput } from 'strato-admin';

/** Lets `formControlName`, `[formControl]` and `ngModel` drive the kit's inputs. */
@Directive({
  selector: 'strato-input, strato-reference-input, strato-reference-array-input',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: StratoValueAccessor, multi: true }],
  host: { '(input)': 'onChange(element.value)', '(focusout)': 'onTouched()' },
})
export class StratoValueAccessor implements ControlValueAccessor {
  protected readonly element = inject<ElementRef<StratoInput>>(ElementRef).nativeElement;
  protected onChange = (_value: unknown) => {};
  protected onTouched = () => {};

  writeValue(value: unknown): void {
    this.element.value = value;
  }

  setDisabledState(disabled: boolean): void {
    this.element.disabled = disabled;
  }

  registerOnChange(listener: (value: unknown) => void): void {
    this.onChange = listener;
  }

  registerOnTouched(listener: () => void): void {
    this.onTouched = listener;
  }
}
