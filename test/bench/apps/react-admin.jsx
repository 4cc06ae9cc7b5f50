import {
  Admin,
  BooleanField,
  DataTable,
  DateField,
  Edit,
  List,
  ReferenceField,
  Resource,
  SimpleForm,
  TextInput,
} from 'react-admin';
import { createRoot } from 'react-dom/client';
import { createProvider, pageSizes, times, WIDE_COLUMNS } from './provider.js';

const sizes = pageSizes();
const dataProvider = createProvider(sizes);
const DOLLARS = { style: 'currency', currency: 'USD' };

const ProductList = () => (
  <List perPage={25}>
    <DataTable>
      <DataTable.NumberCol source="id" />
      <DataTable.Col source="name" />
      <DataTable.Col source="sku" />
      <DataTable.NumberCol source="price" options={DOLLARS} />
      <DataTable.NumberCol source="stock" />
      <DataTable.Col source="released" field={DateField} />
      <DataTable.Col source="active" field={BooleanField} />
      <DataTable.Col source="category_id">
        <ReferenceField source="category_id" reference="categories" />
      </DataTable.Col>
    </DataTable>
  </List>
);

const WideList = () => (
  <List perPage={25}>
    <DataTable>
      {WIDE_COLUMNS.map((name) => (
        <DataTable.Col key={name} source={name} />
      ))}
    </DataTable>
  </List>
);

const NameEdit = () => (
  <Edit>
    <SimpleForm>
      <TextInput source="name" />
    </SimpleForm>
  </Edit>
);

const SheetEdit = () => (
  <Edit>
    <SimpleForm>
      {times(sizes.inputs, (number) => (
        <TextInput key={number} source={`field${number}`} />
      ))}
    </SimpleForm>
  </Edit>
);

createRoot(document.querySelector('#root')).render(
  <Admin dataProvider={dataProvider} disableTelemetry>
    <Resource name="products" list={ProductList} edit={NameEdit} />
    <Resource name="categories" edit={NameEdit} />
    <Resource name="sheets" edit={SheetEdit} />
    {times(sizes.resources, (number) => (
      <Resource key={number} name={`other${number}`} list={WideList} edit={NameEdit} />
    ))}
    {sizes.wide > 0 && <Resource name="wide" list={WideList} edit={NameEdit} />}
  </Admin>,
);
