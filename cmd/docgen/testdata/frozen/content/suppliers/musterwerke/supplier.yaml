name: Musterwerke GmbH
street: Musterstraße 1
postcode: "01234"
city: Musterstadt
phone: 030 23125000
fax: 030 23125001
email: service@musterwerke.example
web: www.musterwerke.example
notice: Mustertext
