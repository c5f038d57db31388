export { AccountController } from './account.controller.js';
export { PasswordController } from './password.controller.js';
export { CurrentLogin, CurrentUser, PasswordGuard } from './password.guard.js';
export { PasswordModule } from './password.module.js';
export {
  PASSWORD_OPTIONS,
  type PasswordModuleOptions,
  type PasswordOptionsFactory,
} from './password.options.js';
export { PasswordService } from './password.service.js';
export { Public, UserGuard } from './user.guard.js';
