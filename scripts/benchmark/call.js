// The far end of `callAfresh`.
const [, , moduleUrl, name, args] = process.argv;
const exported = await import(moduleUrl);
console.log(JSON.stringify(await exported[name](...JSON.parse(args))));
