// An AuthZEN client: node client.js BASE REQUEST... It finds the endpoint by discovery, and prints each decision.
const [base, ...requests] = process.argv.slice(2)
const metadata = await (await fetch(`${base}/.well-known/authzen-configuration`)).json()
if (metadata.policy_decision_point !== base) throw new Error('the metadata is of another service')

const response = await fetch(metadata.access_evaluations_endpoint, {
  method: 'POST',
  headers: { 'Content-Type': 'application/json', 'X-Request-ID': 'from-node' },
  body: JSON.stringify({ evaluations: requests.map((request) => JSON.parse(request)) }),
})
if (response.headers.get('X-Request-ID') !== 'from-node') throw new Error('the request id did not come back')
for (const decision of (await response.json()).evaluations) console.log(JSON.stringify(decision))
