export { AccessModule } from './access.module';
export { ApiKeys } from './api-keys.service';
export { type Admission, Credentials } from './credentials.service';
export { FirstStart, type Welcome } from './first-start';
export { Invitations } from './invitations.service';
export { csrfTokenFor, SESSION_HOURS, Sessions, type Visitor } from './sessions.service';
export { Staff } from './staff.service';
