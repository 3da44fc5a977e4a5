// The build puts these files into the page as strings.
declare module "*.lexls" {
  const text: string;
  export default text;
}
declare module "*.txt" {
  const text: string;
  export default text;
}
