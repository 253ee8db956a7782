/** True in the development build. The bundler replaces it, so what it guards is not in production. */
declare const DEV: boolean;
