// This entry of avsc has its types alone. The main one also brings a server, a
// client and compression, none of which a comparison needs.
declare module 'avsc/etc/browser/avsc-types.js' {
  export { default } from 'avsc';
}
