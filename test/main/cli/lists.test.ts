import fs from 'node:fs'
import iconv from 'iconv-lite'
import { expect } from 'vitest'
import { type Sandbox, test } from '../../support/sandbox'
import { workbook } from '../../support/workbook'

function withTable(box: Sandbox, content: string | Buffer, ...args: string[]) {
  fs.writeFileSync(`${box.scratch}/names.csv`, content)
  const { status, stdout, stderr } = box.run([
    'rename',
    '--json',
    '--rule',
    '{"type":"list","file":"../names.csv"}',
    ...args,
  ])
  return { status, stderr, names: status === 2 ? undefined : JSON.parse(stdout).rows.map(({ to }) => to) }
}

const TABLE = 'a.txt,"Zoë, 1.txt"\nb.txt,x.txt\n'

test.for<[string, string | Buffer]>([
  ['a mark and CRLF', `\ufeff${TABLE.replaceAll('\n', '\r\n')}`],
  ['UTF-16 with tabs', Buffer.from('\ufeffa.txt\tZoë, 1.txt\rb.txt\tx.txt', 'utf16le')],
  [
    'a code page with semicolons',
    iconv.encode('sep=;\nvorher;nachher\na.txt;Zoë, 1.txt\n;\nb.txt;x.txt', 'windows-1252'),
  ],
  ['a title, spaces and empty rows', 'Names, July 2026\n\nfile , called\n a.txt , "Zoë, 1.txt"\n,\nb.txt, x.txt '],
  ['columns in another order', 'Note,New name,Old name\nok,"Zoë, 1.txt",a.txt\n,x.txt,b.txt'],
  ['loose headings in front', 'Old name,Target folder,Newspaper,New name\na.txt,R,T,"Zoë, 1.txt"\nb.txt,P,U,x.txt'],
  ['a loose heading for the old name', 'Source,OldName,new_name\nb.txt,a.txt,"Zoë, 1.txt"\na.txt,b.txt,x.txt'],
  ['only loose headings', 'Original date;Current file;Target folder;Renamed to\n1;a.txt;R;Zoë, 1.txt\n2;b.txt;P;x.txt'],
  ['a heading of its own', 'Old name;Newspaper;Final name\na.txt;T;Zoë, 1.txt\nb.txt;U;x.txt'],
  [
    'a workbook',
    workbook([
      ['My list'],
      [],
      [null, 'Old name', 'Size', 'New name'],
      [null, 'a.txt', 1, 'Zoë, 1.txt'],
      [null, 'b.txt', 2, 'x.txt'],
    ]),
  ],
  ['a workbook of one column', workbook([['New name'], ['Zoë, 1.txt'], ['x.txt']])],
  ['the files far down a long table', `Old;New\n${'gone.txt;"y\n.txt"\n'.repeat(40_000)}a.txt;Zoë, 1.txt\nb.txt;x.txt`],
  ['one column', 'New name\r\n"Zoë, 1.txt"\r\n\r\nx.txt;\r\n'],
])('a table reads the same with %s', ([, content], { box }) => {
  box.plant('a.txt', 'b.txt')
  expect(withTable(box, content)).toMatchObject({ status: 0, names: ['Zoë, 1.txt', 'x.txt'] })
})

test('the code page is the one in which the old names are found, or that reads as a language', ({ box }) => {
  box.plant('čaj.txt')
  expect(withTable(box, iconv.encode('čaj.txt;řeka.txt', 'windows-1250'))).toMatchObject({
    names: ['řeka.txt'],
    stderr: expect.stringContaining('windows-1250'),
  })
  expect(withTable(box, iconv.encode('Летний отпуск на море.txt', 'windows-1251')).names).toEqual([
    'Летний отпуск на море.txt',
  ])
})

test.for<[string | Buffer, string]>([
  ['a.txt,Zoë, 1.txt\nb.txt,x.txt', 'Line 1 has more cells'],
  ['a.txt,x\nb.txt,"y\n', 'Line 2 has a quote'],
  ['a.txt,x\n\na.txt,y', 'Lines 1 and 3'],
  ['My list\nx\ny', '3 names for 2 files; if its first line, "My list"'],
  ['New name\nx.txt', '1 name for 2 files below its heading'],
  ['PK\x03\x04', 'not plain text'],
  ['Old name,New name,New name\na.txt,x,y', 'which column has the new names'],
  ['Old,Target,New\na.txt,x,y', 'not clear from "Target" and "New"'],
  ['Old name,Target folder\na.txt,Rome', 'not clear'],
  ['Old name,Newspaper,Town\na.txt,Times,Rome', 'not clear'],
  ['Old name,Date,Amount\na.txt,2024-03-14,12.5', 'not clear from "Date" and "Amount"'],
  ['Old name,Date,Customer\na.txt,2024-03-14,Berg', 'not clear'],
  ['Old name,Date,Contact\na.txt,2024-03-14,ada@example.com', 'not clear'],
  ['Old name,Customer name,Result\na.txt,Berg,x.txt', 'not clear'],
  ['Old name,New price\na.txt,1200', 'not clear'],
  ['Old name,Gewicht\na.txt,"12,5"', 'not clear'],
  ['File,Date,Amount\na.txt,March,12.5', 'not clear'],
  ['Foto;Datum;Betrag\na.txt;14.03.2024;12', 'not clear'],
  [`a.txt,"${'x\n'.repeat(60_000)}"`, 'Line 1 has more than 100,000 characters'],
  [workbook([['a.txt', 'x'.repeat(100_000)]]), 'Line 1 has more than 100,000 characters'],
  [workbook([['a.txt', 'x'.repeat(4_000_000)]]), 'A cell has more than 100,000 characters'],
  [workbook([['x']], '<sheets><sheet name="A" state="hidden" r:id="a"/></sheets>'), 'All its sheets are hidden'],
  ['Old,Source,New\na.txt,b.txt,y', 'which column has the old names'],
  [`a.txt,${'x'.repeat(100_000)}`, 'Line 1 has more than 100,000 characters'],
  [`Old;New\n${'gone.txt;"y\n.txt"\n'.repeat(40_000)}a.txt;"x`, 'Line 80002 has a quote'],
  [workbook('<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>'), 'spans more than the limit'],
  [workbook([['a']]).subarray(0, 300), 'cannot be read as a workbook'],
])('table %# is refused with the cause', ([content, message], { box }) => {
  box.plant('a.txt', 'b.txt')
  expect(withTable(box, content)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
})

test.for<[string, string, string?]>([
  ['Old name,Date,Result\na.txt,2024-03-14,x.txt', 'x.txt'],
  ['Old name,Amount,New name\na.txt,3,12.5', '12.5'],
  ['From,To,Note\na.txt,2024-03-14,ok', '2024-03-14'],
  ['Old name,Person\na.txt,Ada', 'Ada'],
  ['Old name,Date,Title\na.txt,2024-03-14,Harbour', 'Harbour', 'Title'],
  ['Old name,Date,Destination\na.txt,2024-03-14,Rome', 'Rome', 'Destination'],
  ['Photo,Person,Town\na.txt,Ada,Rome', 'Ada', 'Person'],
])('a column is taken, with a warning if it is a guess: %j', ([content, name, guessed], { box }) => {
  box.plant('a.txt')
  const { names, stderr } = withTable(box, content)
  expect([names, /were taken from "(.*)"/.exec(stderr)?.[1]]).toEqual([[name], guessed])
})

test.for(['hidden', 'veryHidden'])('a first sheet that is %s is passed over', (state, { box }) => {
  box.plant('a.txt')
  const sheets = `<sheets><sheet name="A>B" state="${state}" r:id="b"/><sheet name="C" state="visible" r:id="a"/></sheets>`
  expect(withTable(box, workbook([['x.txt']], sheets)).names).toEqual(['x.txt'])
})

test.for([
  ['s="1"><v>45365.347222222219', '', '2024-03-14 082000'],
  ['s="1"><v>45365.999999999993', '', '2024-03-15'],
  ['s="1"><v>0.34722222222222221', '', '082000'],
  ['s="1"><v>43903', '<workbookPr date1904="true"/>', '2024-03-14'],
  ['t="d"><v>2024-03-14T08:20:00', '', '2024-03-14 082000'],
])('a workbook’s time %j is read as Excel shows it', ([cell, properties, name], { box }) => {
  box.plant('a.txt')
  const head = `${properties}<sheets><sheet name="A" r:id="a"/></sheets>`
  fs.writeFileSync(`${box.scratch}/t.xlsx`, workbook(`<row r="1"><c r="A1" ${cell}</v></c></row>`, head))
  const { rows } = box.json(['rename', '--rule', '{"type":"list","file":"../t.xlsx"}'], { env: { TZ: 'Asia/Tokyo' } })
  expect(rows[0].to).toBe(name)
})

test('lines that match no file are reported, the first too', ({ box }) => {
  box.plant('a.txt', 'b.txt')
  const { names, stderr } = withTable(box, 'gone.txt,y.txt\na.txt,b.txt\nb.txt,a.txt\nlost,z')
  expect(names).toEqual(['b.txt', 'a.txt'])
  expect(stderr.match(/Line \d/g)).toEqual(['Line 1', 'Line 4'])
})

test('an exported preview or batch keeps names as text, and reads back to the same names', ({ box }) => {
  box.plant('=1+1', '007', "'=q", ' pad .txt', 'a "b", c.txt', 'line\nbreak', 'd/a', 'd/up', 'd/side', 'a')
  const rules = [
    '-r',
    '--regex',
    '^|$',
    ' ',
    '--rule',
    '{"type":"regex","target":"path","pattern":"d/( up )|d(/ side)","with":"-$1$2"}',
  ]
  const names = box.json(['rename', ...rules]).rows.map(({ to }) => to)
  const csv = box.run(['rename', '--csv', ...rules]).stdout
  expect(csv).toMatch(/^\ufeffOld name,New name,Status,Reason\r\n/)
  expect(csv).not.toMatch(/(?:^|,)"?(?:[=+@-]|007)/m)
  expect(withTable(box, csv, '-r')).toEqual({ status: 0, stderr: '', names })
  box.apply(...rules)
  box.run(['undo'])
  expect(withTable(box, box.run(['history', '1', '--csv']).stdout, '-r').names).toEqual(names)
})

test('presets are saved, used by name, renamed and deleted', ({ box }) => {
  box.plant('Crème Brûlée_2.TXT', 'show 1x2.mkv')
  const names = (preset: string) => box.json(['rename', '--preset', preset]).rows.map(({ to }) => to)
  expect(names('web-safe-names')[0]).toBe('creme-brulee-2.txt')
  expect(names('Episodes as S01E02')[1]).toBe('show S01E02.mkv')
  expect(box.run(['presets', '../Loud', '--save', '--case', 'upper']).status).toBe(0)
  expect(box.run(['presets', '../loud', '--save', '--case', 'lower']).stderr).toContain('already')
  box.run(['presets', '../Loud', '--rename', 'Shout'])
  expect(names('shout')[1]).toBe('SHOW 1X2.mkv')
  expect(JSON.parse(box.run(['presets', 'Shout']).stdout)).toEqual({
    version: 1,
    rules: [{ type: 'case', mode: 'upper' }],
  })
  box.run(['presets', 'Shout', '--delete'])
  expect(box.run(['rename', '--preset', 'Shout'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Frames from 1001'),
  })
})

test('the history is searched by name, and cleared without its ids being used again', ({ box }) => {
  box.plant('first.txt')
  box.apply('--template', 'second')
  box.apply('--template', 'third')
  expect(box.json(['history', '--search', 'FIRST']).rows).toEqual([{ batch: '1', from: 'first.txt', to: 'second.txt' }])
  expect(box.run(['history', '--clear', '9']).status).toBe(2)
  expect(box.run(['history', '--clear', '2']).stdout).toContain('2 batches')
  expect(box.run(['undo']).status).toBe(1)
  expect(box.json(['rename', '--apply', '--template', 'fourth']).batch).toBe('3')
})

test.for(['a,One\nb,Two', 'a\tOne\nb\tTwo', 'x.txt,a.txt\ny.txt,b.txt'])(
  'a table that names no file is still a table: %j',
  (content, { box }) => {
    box.plant('a.txt', 'b.txt')
    expect(withTable(box, content)).toMatchObject({
      names: ['a.txt', 'b.txt'],
      stderr: expect.stringContaining('Line 2: no listed file'),
    })
  },
)

test('a column of names with commas is no table', ({ box }) => {
  box.plant('a.txt', 'b.txt')
  expect(withTable(box, 'Berg, Ada.txt\nDahl, Eli.txt').names).toEqual(['Berg, Ada.txt', 'Dahl, Eli.txt'])
})

test.for<string | Buffer>([
  'a.txt,#N/A\nb.txt,#1 hit.txt',
  'a.txt;#BEZUG!\nb.txt;#1 hit.txt',
  '#DIV/0!\n#1 hit.txt',
  workbook([
    ['a.txt', '#N/A'],
    ['b.txt', ' #1 hit.txt'],
  ]),
])('a spreadsheet’s error is no name: %#', (content, { box }) => {
  box.plant('a.txt', 'b.txt')
  expect(withTable(box, content)).toMatchObject({ status: 1, names: ['a.txt', '#1 hit.txt'] })
})

test('without headings, the new name is the next cell even where that is empty', ({ box }) => {
  box.plant('a.txt', 'b.txt')
  expect(withTable(box, 'a.txt,,checked\nb.txt,x.txt,ok').names).toEqual(['a.txt', 'x.txt'])
  expect(withTable(box, '1,a.txt,\n2,b.txt,x.txt').names).toEqual(['a.txt', 'x.txt'])
})
