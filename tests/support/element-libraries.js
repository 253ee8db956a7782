// Two libraries of custom elements that share no code: Material is made with Lit, and Fluent with FAST.
import * as fluent from '@fluentui/web-components';
import '@material/web/checkbox/checkbox.js';
import '@material/web/radio/radio.js';
import '@material/web/switch/switch.js';
import '@material/web/textfield/outlined-text-field.js';

fluent
  .provideFluentDesignSystem()
  .register(fluent.fluentCheckbox(), fluent.fluentSwitch(), fluent.fluentRadio(), fluent.fluentTextField());
