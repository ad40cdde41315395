/** The date formats that are offered, each with a sample. */
export const DATE_FORMATS = {
  '%Y-%m-%d': '2024-03-14',
  '%Y%m%d': '20240314',
  '%Y-%m-%d %H%M%S': '2024-03-14 153012',
  '%Y-%m-%d %H.%M.%S': '2024-03-14 15.30.12',
  '%Y%m%d_%H%M%S': '20240314_153012',
  '%-d %b %Y': '14 Mar 2024',
  '%-d %B %Y': '14 March 2024',
  '%b %-d, %Y': 'Mar 14, 2024',
  '%d.%m.%Y': '14.03.2024',
  '%m-%d-%Y': '03-14-2024',
  '%Y-%m': '2024-03',
  '%Y': '2024',
  '%Y/': '2024/ (a folder for each year)',
  '%Y/%m/': '2024/03/ (year and month folders)',
  '%Y/%Y-%m-%d/': '2024/2024-03-14/ (year and day folders)',
}
